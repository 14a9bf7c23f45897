//go:build !linux && !darwin

package safefile

import (
	"errors"
	"os"
)

// On these systems no path is taken for a descriptor, and a new file inherits only the old one's mode.

func ownDescriptor(string) (descriptor int, ok bool) { return 0, false }

func shareDescriptor(int) (*os.File, error) { return nil, errors.ErrUnsupported }

func inherit(*os.File, target) bool { return true }
