package surface

import (
	"image/color"
	"math/rand/v2"
	"testing"
)

func TestBlendWeighsEachChannelByItself(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	level := func() byte { return []byte{0, 255, byte(random.IntN(256))}[random.IntN(3)] }
	for range 10_000 {
		over, under, alpha := [4]byte{level(), level(), level(), 255}, [4]byte{level(), level(), level(), 255}, uint32(level())
		got := under
		inkOf(color.RGBA{over[0], over[1], over[2], 255}).blend(got[:], alpha)
		for i := range got {
			exact := float64(uint32(over[i])*alpha+uint32(under[i])*(255-alpha)) / 255
			if off := float64(got[i]) - exact; off <= -1 || off >= 1 {
				t.Fatalf("%v over %v by %d gives %v", over, under, alpha, got)
			}
		}
	}
}
