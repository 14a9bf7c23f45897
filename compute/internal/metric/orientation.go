package metric

import (
	"fmt"
	"math"
	"slices"

	"torsionscope/compute/advice"
	"torsionscope/compute/internal/rotation"
)

// newOrientation is the least angle, in degrees, of x⁻¹·y·g over the rotations g of a crystal's symmetry.
// A point is placed as the quaternion of its class that is nearest to the identity.
func newOrientation(dim int, parameters Parameters) (Metric, error) {
	group, err := rotation.Symmetry(parameters.Symmetry)
	if err != nil {
		return Metric{}, err
	}
	read, err := rotationReader(dim, parameters.Angles)
	if err != nil {
		return Metric{}, err
	}
	place := func(dst, p []float64) error {
		q, err := read(p)
		q = group.Least(q)
		copy(dst, q[:])
		return err
	}
	between := func(p, q []float64) float64 {
		switch slices.Compare(p, q) {
		case 0:
			return 0
		case 1:
			p, q = q, p
		}
		return group.Least(rotation.Quaternion(p).Inverse().Times(rotation.Quaternion(q))).Angle() * (180 / math.Pi)
	}
	return Metric{Dim: 4, Place: place, Between: between, Drawn: func(p []float64) []float64 { return p[1:] }}, nil
}

var inDegrees = advice.Use("read degrees", "angles", "degrees")

func rotationReader(dim int, angles string) (func(p []float64) (rotation.Quaternion, error), error) {
	switch {
	case dim == 4 && angles == "":
		return func(p []float64) (q rotation.Quaternion, err error) {
			// Anything far from a unit quaternion is more likely Euler angles beside some other column.
			if length := euclidean(p, q[:]); math.Abs(length-1) > 0.1 {
				return q, fmt.Errorf("has length %.3g, where a quaternion has 1: choose other columns", length)
			}
			err = direction(q[:], p)
			return q, err
		}, nil
	case dim == 4:
		return nil, advice.Refuse("a unit applies to three Euler angles, and four columns are a quaternion", advice.Use("read quaternions", "angles", ""))
	case dim != 3:
		return nil, fmt.Errorf("the orientation metric needs three Euler angles or a quaternion, not %d coordinates: choose their columns", dim)
	case angles == "degrees":
		const radian = math.Pi / 180
		return func(p []float64) (rotation.Quaternion, error) {
			return rotation.Bunge(p[0]*radian, p[1]*radian, p[2]*radian), nil
		}, nil
	case angles == "radians":
		return func(p []float64) (rotation.Quaternion, error) {
			// Two whole turns are what some instruments write where they found no orientation.
			if largest := chebyshev(p, make([]float64, 3)); largest > 4*math.Pi+0.01 {
				return rotation.Quaternion{}, advice.Refuse(fmt.Sprintf("has the angle %.4g, which is over two turns in radians", largest), inDegrees)
			}
			return rotation.Bunge(p[0], p[1], p[2]), nil
		}, nil
	}
	return nil, advice.Refuse("three columns are Euler angles, which need a unit", inDegrees, advice.Use("read radians", "angles", "radians"))
}
