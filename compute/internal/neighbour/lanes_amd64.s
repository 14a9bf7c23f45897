//go:build !purego

#include "textflag.h"

// ADDSQUARE adds to sum the squared differences between Y4 and four coordinates. Nothing is fused.
#define ADDSQUARE(offset, difference, sum) \
	VSUBPD offset(DI), Y4, difference         \
	VMULPD difference, difference, difference \
	VADDPD difference, sum, sum

// func chordsAVX2(chords *[lanes]float64, p, group *float64, dim int)
TEXT ·chordsAVX2(SB), NOSPLIT, $0-32
	MOVQ   chords+0(FP), AX
	MOVQ   p+8(FP), SI
	MOVQ   group+16(FP), DI
	MOVQ   dim+24(FP), CX
	VXORPD Y0, Y0, Y0
	VXORPD Y1, Y1, Y1
	VXORPD Y2, Y2, Y2
	VXORPD Y3, Y3, Y3

coordinate:
	VBROADCASTSD (SI), Y4
	ADDSQUARE(0, Y5, Y0)
	ADDSQUARE(32, Y6, Y1)
	ADDSQUARE(64, Y7, Y2)
	ADDSQUARE(96, Y8, Y3)
	ADDQ         $8, SI
	ADDQ         $128, DI
	DECQ         CX
	JNZ          coordinate

	VSQRTPD Y0, Y0
	VSQRTPD Y1, Y1
	VSQRTPD Y2, Y2
	VSQRTPD Y3, Y3
	VMOVUPD Y0, (AX)
	VMOVUPD Y1, 32(AX)
	VMOVUPD Y2, 64(AX)
	VMOVUPD Y3, 96(AX)
	VZEROUPPER
	RET
