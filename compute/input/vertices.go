package input

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"torsionscope/compute/input/internal/text"
)

// vertices are those that a list of facets or edges mentions, numbered from 0.
type vertices struct {
	numbers []int32 // of each mention
	count   int
	// Either ids ascend, or labels are in the order of their first mention.
	ids    []int
	labels []string
}

// parseID reads a whole number, which may be written as 7.0 or 7e0.
func parseID(field string) (int, bool) {
	if text.IsDigits(strings.TrimPrefix(field, "-")) {
		id, err := strconv.Atoi(field)
		return id, err == nil
	}
	value, kind := text.Parse(field, '.')
	return int(value), kind == text.Number && value == math.Trunc(value) && math.Abs(value) < 1<<53
}

// numberVertices goes by the ids of the vertices if all have one, and otherwise by their names.
func numberVertices(s *source, mentions []string) (vertices, error) {
	if err := s.reserve(len(mentions), 4); err != nil {
		return vertices{}, err
	}
	v := vertices{numbers: make([]int32, len(mentions))}
	named := slices.ContainsFunc(mentions, func(field string) bool {
		_, ok := parseID(field)
		return !ok
	})
	var err error
	if named || hasPaddedTwins(mentions) {
		v.labels, err = numberInOrder(s, v.numbers, func(k int) string { return mentions[k] })
		for i, name := range v.labels {
			v.labels[i] = label(name)
		}
		v.count = len(v.labels)
		return v, err
	}
	mentioned, err := numberInOrder(s, v.numbers, func(k int) int {
		id, _ := parseID(mentions[k])
		return id
	})
	if err != nil {
		return v, err
	}
	v.ids, v.count = slices.Sorted(slices.Values(mentioned)), len(mentioned)
	for i, id := range mentioned {
		mentioned[i], _ = slices.BinarySearch(v.ids, id)
	}
	for k, i := range v.numbers {
		v.numbers[k] = int32(mentioned[i])
	}
	return v, nil
}

// hasPaddedTwins reports whether some ids differ only in their leading zeros, which makes them names.
func hasPaddedTwins(mentions []string) bool {
	if !slices.ContainsFunc(mentions, func(field string) bool { return len(field) > 1 && field[0] == '0' && text.IsDigits(field) }) {
		return false
	}
	spelling := map[int]string{}
	return slices.ContainsFunc(mentions, func(field string) bool {
		id, _ := parseID(field)
		earlier, seen := spelling[id]
		spelling[id] = field
		return seen && earlier != field
	})
}

// numberInOrder numbers keys by their first mention, sets the number of each mention, and returns the distinct keys.
func numberInOrder[K comparable](s *source, numbers []int32, key func(k int) K) ([]K, error) {
	const bytesPerKey = 128
	var distinct []K
	known := map[K]int32{}
	for k := range numbers {
		mention, bytes := key(k), 0
		number, ok := known[mention]
		if !ok {
			number, bytes = int32(len(distinct)), bytesPerKey
			known[mention], distinct = number, append(distinct, mention)
		}
		numbers[k] = number
		if err := s.grow(bytes); err != nil {
			return nil, err
		}
	}
	return distinct, nil
}

// name returns a vertex as the file has it, for a message.
func (v vertices) name(number int32) string {
	if v.labels != nil {
		return fmt.Sprintf("'%.40s'", v.labels[number])
	}
	return strconv.Itoa(v.ids[number])
}

// fill adds the vertices that are not mentioned, among so many that count from 1, or from 0 if that is mentioned.
func (v *vertices) fill(count int) {
	first := min(v.ids[0], 1)
	count = max(count, v.ids[v.count-1]-first+1)
	for k, number := range v.numbers {
		v.numbers[k] = int32(v.ids[number] - first)
	}
	v.ids, v.count = upTo(first + count)[first:], count
}
