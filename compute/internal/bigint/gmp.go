//go:build cgo && !nogmp && !windows

package bigint

/*
#cgo LDFLAGS: -lgmp
#cgo noescape apply
#cgo nocallback apply
#include <gmp.h>
#include <string.h>

enum { MUL, GCD, INVERT };

// apply reads the operands in place, copies the magnitude of the result to out and returns its signed size.
static long apply(int op, mp_limb_t *out, const mp_limb_t *x, long nx, const mp_limb_t *y, long ny) {
	mpz_t a, b, r;
	mpz_roinit_n(a, x, nx);
	mpz_roinit_n(b, y, ny);
	mpz_init(r);
	if (op == MUL) mpz_mul(r, a, b);
	else if (op == GCD) mpz_gcd(r, a, b);
	else mpz_invert(r, a, b);
	long size = mpz_size(r), sign = mpz_sgn(r);
	memcpy(out, mpz_limbs_read(r), size * sizeof *out);
	mpz_clear(r);
	return sign * size;
}
*/
import "C"

import (
	"math/big"
	"unsafe"
)

// Operands shorter than these numbers of words stay on math/big. BenchmarkCrossover measures them.
const (
	mulCrossover = 64
	gcdCrossover = 2
)

// A limb of GMP is a big.Word, or this does not compile.
var _ [unsafe.Sizeof(big.Word(0))]byte = [unsafe.Sizeof(C.mp_limb_t(0))]byte{}

// Mul returns x·y.
func Mul(x, y *big.Int) *big.Int {
	if shorter(x, y) < mulCrossover {
		return portableMul(x, y)
	}
	return apply(C.MUL, x, y)
}

// GCD returns the greatest common divisor of x and y, which is not negative.
func GCD(x, y *big.Int) *big.Int {
	if shorter(x, y) < gcdCrossover {
		return portableGCD(x, y)
	}
	return apply(C.GCD, x, y)
}

// Inverse returns the inverse of x modulo m > 1, in [0, m). The two must be coprime.
func Inverse(x, m *big.Int) *big.Int {
	if shorter(x, m) < gcdCrossover {
		return portableInverse(x, m)
	}
	return apply(C.INVERT, x, m)
}

func shorter(x, y *big.Int) int { return min(len(x.Bits()), len(y.Bits())) }

// apply runs one operation on non-zero operands. No memory of GMP's outlives the call.
func apply(op C.int, x, y *big.Int) *big.Int {
	limbs := func(words []big.Word) *C.mp_limb_t { return (*C.mp_limb_t)(unsafe.Pointer(&words[0])) }
	size := func(z *big.Int) C.long { return C.long(z.Sign() * len(z.Bits())) }
	out := make([]big.Word, len(x.Bits())+len(y.Bits()))
	n := int(C.apply(op, limbs(out), limbs(x.Bits()), size(x), limbs(y.Bits()), size(y)))
	z := new(big.Int).SetBits(out[:max(n, -n)])
	if n < 0 {
		z.Neg(z)
	}
	return z
}
