package input

import "testing"

const twoPoints = "points 2 [1.5 2 -3 4.25]"

func TestDialects(t *testing.T) {
	run(t, []example{
		{name: "tabs", content: "1.5\t2\n-3\t4.25", want: twoPoints},
		{name: "mixed blanks", content: " 1.5 \t2\t\n-3  4.25 # last\n", want: twoPoints},
		{name: "comma and space", content: "1.5, 2\n-3, 4.25\n", want: twoPoints},
		{name: "comma and tab", content: "1.5,\t2\n-3,\t4.25\n", want: twoPoints},
		{name: "markdown", content: "| x | y |\n|---|---|\n| 1.5 | 2 |\n| -3 | 4.25 |\n", want: twoPoints},
		{name: "quoted", content: "\"1.5\",\"2\"\n\"-3\",\"4.25\"\n", want: twoPoints},
		{name: "trailing separators", content: "1.5;2;\n-3;4.25\n;;\n", want: twoPoints},
		{name: "sep line", content: "sep=;\n1,5;2\n-3;4,25\n", want: twoPoints},
		{name: "decimal commas and spaces", content: "1,5 2\n-3 4,25\n", want: twoPoints, note: "decimal commas"},
		{name: "quoted decimal commas", content: "\"1,5\",2\n-3,\"4,25\"\n", want: twoPoints},
		{name: "UTF-16 without a mark", content: "\x001\x00,\x002\x00\n", want: "points 2 [1 2]"},
		{name: "label with a number", content: "Run 5\n1.5,2,kind 0\n-3,4.25,kind 1\n", want: twoPoints},
		{name: "tabbed label with a number", content: "1.5\t2\tkind 0\n-3\t4.25\tkind 1\n", want: twoPoints},
		{name: "thousands commas", content: "\"1,234.5\",2\n", want: "points 2 [1234.5 2]", note: "thousands"},
		{name: "thousands points", content: "1.234;2,5\n", want: "points 2 [1234 2.5]", note: "1.234 on line 1 is 1234"},
		{name: "ambiguous", content: "1,234;2\n", refusal: "--decimal"},
		{name: "settled as point", content: "1,234;2\n", options: Options{Decimal: "point"}, want: "points 2 [1234 2]"},
		{name: "settled as comma", content: "1,234;2\n", options: Options{Decimal: "Comma"}, want: "points 2 [1.234 2]"},
		{name: "one column or two", content: "1,5\n2,05\n", refusal: "--decimal"},
		{name: "one column", content: "1,5\n2,05\n", options: Options{Decimal: "comma"}, want: "points 1 [1.5 2.05]"},
		{name: "mixed marks", content: "1.5;2.5\n3,5;4.5\n", refusal: "line 2, column 1"},
	})
}

func TestHeaders(t *testing.T) {
	run(t, []example{
		{name: "details and units", content: "Points,2\n\nx,y\nmm,mm\n1.5,2\n-3,4.25\n", options: Options{Columns: "X,y"}, want: twoPoints},
		{name: "details with a number", content: "Points,2\nx,y,z\n1,2,3\n", want: "points 3 [1 2 3]", note: "1 line above"},
		{name: "title with a number", content: "Run number 5\n1.5 2\n-3 4.25\n", want: twoPoints},
		{name: "pandas numbers", content: "0,1\n1.5,2.0\n-3.0,4.25\n", want: twoPoints, note: "line 1 skipped"},
		{name: "a point that counts", content: "0,1\n1,0\n5,5\n", want: "points 2 [0 1 1 0 5 5]", note: "line 1 read as a point"},
		{name: "years", content: "land,2019,2020\na,1.5,2.0\nb,-3.0,4.25\n", want: twoPoints},
		{name: "write.table", content: "\"x\" \"y\"\n\"7\" 1.5 2\n\"3\" -3 4.25\n", want: twoPoints, note: "index"},
		{name: "write.table unquoted", content: "x\ty\n1\t1.5\t2\n2\t-3\t4.25\n", want: twoPoints},
		{name: "write.table headless", content: "\"1\" 1.5 2\n\"2\" -3 4.25\n", want: twoPoints},
		{name: "short header", content: "x,y\n7,1.5,2\n3,-3,4.25\n", refusal: "--columns"},
		{name: "id", content: "x,ID,y\n1.5,17,2\n-3,4,4.25\n", want: twoPoints, note: "column 'ID' skipped"},
		{name: "number sign", content: "#,x,y\n1,1.5,2\n2,-3,4.25\n", want: twoPoints},
		{name: "unnamed count", content: "1,5\n2,6\n3,8\n", want: "points 2 [1 5 2 6 3 8]", note: "--columns 2"},
		{name: "typo first", content: "1o,2\n3,4\n5,6\n", refusal: "line 1, column 1"},
		{name: "letter first", content: "O,2\n3,4\n5,6\n", refusal: "line 1, column 1"},
		{name: "typo alone", content: "1o\n3\n5\n", refusal: "line 1, column 1"},
		{name: "gap first", content: ",2\n3,4\n5,6\n", refusal: "line 1, column 1"},
		{name: "missing first", content: "NA,NA\n3,4\n5,6\n", refusal: "line 1, column 1"},
		{name: "header again", content: "x,y\n1,2\nx,y\n3,4\n5,6\n", refusal: "line 3"},
		{name: "header only", content: "x,y\n", refusal: "no row of numbers"},
	})
}

func TestCells(t *testing.T) {
	run(t, []example{
		{name: "short row", content: "0,0\n1,0\n1\n0,1\n", refusal: "line 3 has 1 column"},
		{name: "long first row", content: "0,0,7\n1,0\n1,1\n", refusal: "line 1 has 3 columns"},
		{name: "nan", content: "0,0\n1,0\nnan,1\n", refusal: "line 3, column 1"},
		{name: "inf", content: "0,0\n1,0\n1,-Inf\n", refusal: "line 3, column 2"},
		{name: "overflow", content: "0,0\n1,0\n1,1e999\n", refusal: "line 3, column 2"},
		{name: "error value", content: "1,2\n#N/A,1\n3,4\n", refusal: "line 2, column 1"},
		{name: "one typo in two", content: "1,2\n3,x\n", refusal: "line 2, column 2"},
		{name: "accountants", content: "1,(2)\n3,(4)\n5,6\n", refusal: "line 1, column 2"},
		{name: "units", content: "1,2.5mm\n3,4.5mm\n", refusal: "line 1, column 2"},
		{name: "dates", content: "2024-01-02,1.5,2\n2024-01-03,-3,4.25\n", want: twoPoints, note: "labels"},
		{name: "empty column", content: "1.5,,2\n-3,,4.25\n", want: twoPoints, note: "empty column 2"},
		{name: "extremes", content: "1e-300,1.7976931348623157e308", want: "points 2 [1e-300 1.7976931348623157e+308]"},
	})
}

func TestColumns(t *testing.T) {
	const table = "a,B,c,d\n1,2,3,\n5,6,7,8\n"
	run(t, []example{
		{name: "names", content: table, options: Options{Columns: "b, A"}, want: "points 2 [2 1 6 5]"},
		{name: "range", content: table, options: Options{Columns: "2-3,1"}, want: "points 3 [2 3 1 6 7 5]"},
		{name: "unknown", content: table, options: Options{Columns: "z"}, refusal: "'a', 'B'"},
		{name: "beyond", content: table, options: Options{Columns: "2-5"}, refusal: "from 1 to 4"},
		{name: "twice", content: table, options: Options{Columns: "1,a"}, refusal: "twice"},
		{name: "forces points", content: "0,1\n1,0\n", options: Options{Columns: "1-2"}, want: "points 2 [0 1 1 0]"},
		{name: "not points", content: "0,1\n1,0\n", options: Options{Columns: "1-2", Format: Distance}, refusal: "--columns"},
	})
}
