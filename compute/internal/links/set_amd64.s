//go:build !purego

#include "textflag.h"

// Each function takes four words at a time. The last four may overlap the ones before, which does no harm,
// as doing any of these twice is doing it once.
#define START \
	MOVQ s+0(FP), DI      \
	MOVQ t+8(FP), SI      \
	MOVQ u+16(FP), DX     \
	MOVQ words+24(FP), CX \
	SUBQ $4, CX           \
	XORQ AX, AX

#define INTERSECT(i) \
	VMOVDQU (SI)(i*8), Y0     \
	VPAND   (DX)(i*8), Y0, Y0 \
	VMOVDQU Y0, (DI)(i*8)

// func intersectAVX2(s, t, u *uint64, words int)
TEXT ·intersectAVX2(SB), NOSPLIT, $0-32
	START

next:
	INTERSECT(AX)
	ADDQ $4, AX
	CMPQ AX, CX
	JLT  next
	INTERSECT(CX)
	VZEROUPPER
	RET

#define DIFFERENCE(i) \
	VMOVDQU (DX)(i*8), Y0     \
	VPANDN  (SI)(i*8), Y0, Y0 \
	VMOVDQU Y0, (DI)(i*8)     \
	VPOR    Y0, Y1, Y1

// func differenceAVX2(s, t, u *uint64, words int) (empty bool)
TEXT ·differenceAVX2(SB), NOSPLIT, $0-33
	START
	VPXOR Y1, Y1, Y1

next:
	DIFFERENCE(AX)
	ADDQ   $4, AX
	CMPQ   AX, CX
	JLT    next
	DIFFERENCE(CX)
	VPTEST Y1, Y1
	SETEQ  empty+32(FP)
	VZEROUPPER
	RET

// COVERED sets the carry flag if s has all that t and u have.
#define COVERED(i) \
	VMOVDQU (SI)(i*8), Y0     \
	VPAND   (DX)(i*8), Y0, Y0 \
	VMOVDQU (DI)(i*8), Y1     \
	VPTEST  Y0, Y1

// func coversAVX2(s, t, u *uint64, words int) (all bool)
TEXT ·coversAVX2(SB), NOSPLIT, $0-33
	START

next:
	COVERED(AX)
	JCC  done
	ADDQ $4, AX
	CMPQ AX, CX
	JLT  next
	COVERED(CX)

done:
	SETCS all+32(FP)
	VZEROUPPER
	RET
