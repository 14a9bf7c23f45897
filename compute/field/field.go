// Package field names the coefficient fields ℚ and 𝔽ₚ, and sets of them.
package field

import (
	"fmt"
	"math/big"
	"strings"

	"torsionscope/compute/internal/factor"
	"torsionscope/compute/internal/notation"
)

// Field is ℚ, which is the zero value, or 𝔽ₚ.
type Field struct{ p *big.Int }

// Of returns the field of a characteristic: 0 or a prime. A composite member of a Set stands for all its primes.
func Of(characteristic *big.Int) Field {
	if characteristic.Sign() == 0 {
		return Field{}
	}
	return Field{characteristic}
}

// Parse reads "Q", "0" or a prime.
func Parse(text string) (Field, error) {
	text = strings.TrimSpace(text)
	if strings.EqualFold(text, "q") || text == "ℚ" || text == "0" {
		return Field{}, nil
	}
	p, err := parsePrime(text)
	return Field{p}, err
}

func parsePrime(text string) (*big.Int, error) {
	if len(text) > 300 {
		return nil, fmt.Errorf("%.20s… is too long for a prime: the limit is 300 digits", text)
	}
	p, ok := new(big.Int).SetString(text, 10)
	if !ok || !factor.IsPrime(p) {
		return nil, fmt.Errorf("%q is not a prime", text)
	}
	return p, nil
}

// Characteristic returns 0 or p. The caller must not change it.
func (f Field) Characteristic() *big.Int {
	if f.p == nil {
		return new(big.Int)
	}
	return f.p
}

// String returns the symbol of the field, such as ℚ or 𝔽₂, with the middle of a very long prime left out.
func (f Field) String() string {
	switch {
	case f.p == nil:
		return "ℚ"
	case f.p.BitLen() < 20:
		return "𝔽" + notation.Subscript(f.p.String())
	case f.p.BitLen() <= 4096 && factor.IsPrime(f.p):
		return "𝔽(" + notation.Abridged(f.p) + ")"
	}
	return "𝔽(p | " + notation.Abridged(f.p) + ")"
}
