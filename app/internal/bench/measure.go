package main

import (
	"bytes"
	"cmp"
	"fmt"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"
)

// peerLimit is how long a baseline may run on a large input.
const peerLimit = 20 * time.Second

type measurement struct {
	seconds, megabytes float64
	killed             bool // at its time limit
	refused            bool // for want of memory
}

func (m measurement) time() string {
	if m.refused {
		return "refused"
	} else if m.killed {
		return fmt.Sprintf("over %.0f", math.Floor(m.seconds))
	}
	return fmt.Sprintf("%.2f", m.seconds)
}

// once runs a command under GNU time, since a child of this process would inherit its peak memory.
func once(command []string) measurement { return within(0, command) }

// within is once with a time limit, unless that is 0. It sends SIGKILL, as polymake ignores SIGTERM.
func within(limit time.Duration, command []string) measurement {
	if limit > 0 {
		command = append([]string{"timeout", "--foreground", "--signal", "KILL", fmt.Sprint(limit.Seconds())}, command...)
	}
	cmd := exec.Command("time", append([]string{"-f", "%M"}, command...)...)
	var stderr bytes.Buffer
	cmd.Stderr = &stderr
	start := time.Now()
	err := cmd.Run()
	elapsed := time.Since(start)
	if err != nil && limit > 0 && elapsed >= limit {
		return measurement{seconds: limit.Seconds(), killed: true}
	} else if err != nil && limit > 0 && strings.Contains(stderr.String(), "needs more memory") {
		return measurement{refused: true}
	} else if err != nil {
		check(fmt.Errorf("%v: %w\n%s", command, err, &stderr))
	}
	words := strings.Fields(stderr.String())
	kilobytes, err := strconv.ParseFloat(words[len(words)-1], 64)
	check(err)
	return measurement{seconds: elapsed.Seconds(), megabytes: kilobytes / 1024}
}

// measure runs the commands in turn, up to 21 times while that takes under 3 seconds, and returns their median runs.
func measure(commands ...[]string) []measurement {
	runs := make([][]measurement, len(commands))
	for start := time.Now(); len(runs[0]) < 21 && time.Since(start) < 3*time.Second; {
		for i, command := range commands {
			runs[i] = append(runs[i], once(command))
		}
	}
	medians := make([]measurement, len(commands))
	for i, r := range runs {
		slices.SortFunc(r, func(a, b measurement) int { return cmp.Compare(a.seconds, b.seconds) })
		medians[i] = r[len(r)/2]
	}
	return medians
}

// problem is a file with the flags, common to this program and Ripser, to analyse it with.
type problem struct{ name, path, flags string }

func (b bench) compute(p problem, primes string) []string {
	return append([]string{b.program, "compute", p.path, "--primes", primes, "-o", filepath.Join(b.scratch, "bars.csv")}, strings.Fields(p.flags)...)
}

// generate returns a problem on a shape, given as the arguments of the generate command.
func (b bench) generate(name, shape, flags string) problem {
	path := filepath.Join(b.scratch, strings.ReplaceAll(shape, " ", "")+".txt")
	if strings.HasPrefix(shape, "linial-meshulam") {
		path += ".fsc"
	}
	once(append([]string{b.program, "generate", "--independent", "-o", path}, strings.Fields(shape)...))
	return problem{name, path, flags}
}

// publicSets holds the flags with which the literature analyses some well-known files.
var publicSets = map[string]string{
	"sphere_3_192.lower_distance_matrix": "--dim 2",
	"Kl.off":                             "--dim 2 --threshold 0.25",
	"o3_1024.txt":                        "--dim 3 --threshold 1.8",
	"dragon_2000.txt":                    "--dim 1",
	"coil20.csv":                         "--dim 1",
	"random_50_16.txt":                   "--dim 7",
	"fractal_random.txt":                 "--dim 2",
	"pointsCycloOctane.csv":              "--dim 2 --threshold 0.8",
	"rp2_600.lower_distance_matrix.csv":  "--dim 2",
	"o3_4096.txt":                        "--dim 3 --threshold 1.4",
}

// public returns a public set if the data folder has it, and otherwise a shape like it.
func (b bench) public(file, shape, flags string) problem {
	path := filepath.Join(b.data, file)
	if _, err := os.Stat(path); b.data != "" && err == nil {
		return problem{file, path, publicSets[file]}
	}
	return b.generate(shape, shape, flags)
}

func (b bench) klein() problem {
	return b.public("Kl.off", "klein --points 10000", "--dim 2 --threshold 0.32")
}
