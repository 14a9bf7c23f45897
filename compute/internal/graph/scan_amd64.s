//go:build !purego

#include "textflag.h"

// WITHIN sets a bit of out for each lane of y with y − least ≤ most − least, unsigned.
#define WITHIN(y, out) \
	VPSUBD    Y14, y, y  \
	VPMINUD   Y13, y, Y4 \
	VPCMPEQD  Y4, y, y   \
	VMOVMSKPS y, out

// func scanAVX2(ranks *uint32, rows *int, count, start, end int, least, most uint32) (column int, hits uint32)
TEXT ·scanAVX2(SB), NOSPLIT, $0-60
	MOVQ         ranks+0(FP), SI
	MOVQ         rows+8(FP), DI
	MOVQ         count+16(FP), R8
	MOVQ         start+24(FP), CX
	MOVQ         end+32(FP), R9
	MOVL         least+40(FP), AX
	MOVL         most+44(FP), BX
	SUBL         AX, BX
	VMOVD        AX, X14
	VMOVD        BX, X13
	VPBROADCASTD X14, Y14
	VPBROADCASTD X13, Y13
	XORL         AX, AX

block:
	CMPQ    CX, R9
	JGE     done
	LEAQ    (SI)(CX*4), R10
	MOVQ    (DI), DX
	VMOVDQU (R10)(DX*4), Y0
	VMOVDQU 32(R10)(DX*4), Y1
	VMOVDQU 64(R10)(DX*4), Y2
	VMOVDQU 96(R10)(DX*4), Y3
	MOVQ    $1, BX

row:
	CMPQ    BX, R8
	JGE     compare
	MOVQ    (DI)(BX*8), DX
	VPMAXUD (R10)(DX*4), Y0, Y0
	VPMAXUD 32(R10)(DX*4), Y1, Y1
	VPMAXUD 64(R10)(DX*4), Y2, Y2
	VPMAXUD 96(R10)(DX*4), Y3, Y3
	INCQ    BX
	JMP     row

compare:
	WITHIN(Y0, AX)
	WITHIN(Y1, BX)
	WITHIN(Y2, DX)
	WITHIN(Y3, R11)
	SHLL $8, BX
	SHLL $16, DX
	SHLL $24, R11
	ORL  BX, AX
	ORL  R11, DX
	ORL  DX, AX
	JNZ  done
	ADDQ $32, CX
	JMP  block

done:
	VZEROUPPER
	MOVQ CX, column+48(FP)
	MOVL AX, hits+56(FP)
	RET
