package bigint

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"testing"
)

func random(source *rand.Rand, words int) *big.Int {
	bits := make([]big.Word, words)
	for i := range bits {
		bits[i] = big.Word(source.Uint64())
	}
	x := new(big.Int).SetBits(bits)
	if source.IntN(2) == 0 {
		x.Neg(x)
	}
	return x
}

// With cgo this compares GMP with math/big, on both sides of each crossover.
func TestAgainstMathBig(t *testing.T) {
	source := rand.New(rand.NewPCG(1, 2))
	for range 400 {
		common := random(source, 1+source.IntN(3))
		x, y := random(source, source.IntN(130)), random(source, source.IntN(130))
		if got, want := Mul(x, y), new(big.Int).Mul(x, y); got.Cmp(want) != 0 {
			t.Fatalf("Mul(%v, %v) = %v", x, y, got)
		}
		a, b := Mul(x, common), Mul(y, common)
		if got, want := GCD(a, b), new(big.Int).GCD(nil, nil, a, b); got.Cmp(want) != 0 {
			t.Fatalf("GCD(%v, %v) = %v", a, b, got)
		}
		if y.Sign() == 0 {
			continue
		}
		if m := CoprimePart(y.Abs(y), x); !IsUnit(m) && Inverse(x, m).Cmp(new(big.Int).ModInverse(x, m)) != 0 {
			t.Fatalf("Inverse(%v, %v) = %v", x, m, Inverse(x, m))
		}
	}
}

func TestCoprimePart(t *testing.T) {
	for _, c := range [][3]int64{{360, 2, 45}, {360, -15, 8}, {360, 7, 360}, {360, 0, 1}, {1, 5, 1}} {
		if got := CoprimePart(big.NewInt(c[0]), big.NewInt(c[1])); got.Int64() != c[2] {
			t.Errorf("CoprimePart(%d, %d) = %v, want %d", c[0], c[1], got, c[2])
		}
	}
}

func BenchmarkCrossover(b *testing.B) {
	source := rand.New(rand.NewPCG(1, 2))
	for _, words := range []int{2, 8, 64, 512} {
		x, y := random(source, words), random(source, words)
		for name, operation := range map[string]func(x, y *big.Int) *big.Int{
			"Mul": Mul, "portableMul": portableMul, "GCD": GCD, "portableGCD": portableGCD,
		} {
			b.Run(fmt.Sprint(name, "/", words), func(b *testing.B) {
				for b.Loop() {
					operation(x, y)
				}
			})
		}
	}
}
