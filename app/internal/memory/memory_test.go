package memory

import "testing"

func TestParse(t *testing.T) {
	for text, want := range map[string]int64{"1G": 1 << 30, "512m": 512 << 20, "1.5 GiB": 3 << 29, "2GB": 2 << 30, "100000000": 1e8, "1K": 0, "lots": 0, "-1G": 0, "nan": 0} {
		if got, err := Parse(text); got != want || (err == nil) != (want > 0) {
			t.Errorf("%q gives %d, %v, want %d", text, got, err, want)
		}
	}
}
