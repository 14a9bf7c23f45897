// Package rotation holds rotations of space as unit quaternions, and the rotation groups of crystals.
package rotation

import "math"

// Quaternion has its scalar first. Its arithmetic is rounded at each step, so that no machine fuses two of them.
type Quaternion [4]float64

// about returns the rotation by an angle about the x, y or z axis, which are 1, 2 and 3.
func about(axis int, angle float64) (q Quaternion) {
	q[axis], q[0] = math.Sincos(angle / 2)
	return q
}

// Bunge returns Rz(φ₁)·Rx(Φ)·Rz(φ₂), for angles in radians.
func Bunge(phi1, phi, phi2 float64) Quaternion {
	return about(3, phi1).Times(about(1, phi)).Times(about(3, phi2))
}

// Bunge returns the angles, in radians, from which the function of that name makes q. None is negative.
func (q Quaternion) Bunge() (phi1, phi, phi2 float64) {
	sum, difference := math.Atan2(q[3], q[0]), math.Atan2(q[2], q[1])
	turned := func(angle float64) float64 { return math.Mod(angle+4*math.Pi, 2*math.Pi) }
	return turned(sum + difference), 2 * math.Atan2(math.Hypot(q[1], q[2]), math.Hypot(q[0], q[3])), turned(sum - difference)
}

// Times returns the product q·r.
func (q Quaternion) Times(r Quaternion) Quaternion {
	return Quaternion{
		float64(q[0]*r[0]) - float64(q[1]*r[1]) - float64(q[2]*r[2]) - float64(q[3]*r[3]),
		float64(q[0]*r[1]) + float64(q[1]*r[0]) + float64(q[2]*r[3]) - float64(q[3]*r[2]),
		float64(q[0]*r[2]) - float64(q[1]*r[3]) + float64(q[2]*r[0]) + float64(q[3]*r[1]),
		float64(q[0]*r[3]) + float64(q[1]*r[2]) - float64(q[2]*r[1]) + float64(q[3]*r[0]),
	}
}

// Inverse returns the opposite rotation.
func (q Quaternion) Inverse() Quaternion { return Quaternion{q[0], -q[1], -q[2], -q[3]} }

// Angle returns that of the rotation, from 0 to π.
func (q Quaternion) Angle() float64 {
	return 2 * math.Atan2(math.Sqrt(float64(q[1]*q[1])+float64(q[2]*q[2])+float64(q[3]*q[3])), math.Abs(q[0]))
}
