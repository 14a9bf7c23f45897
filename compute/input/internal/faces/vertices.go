package faces

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"torsionscope/compute/input/internal/file"
	"torsionscope/compute/input/internal/text"
)

// Vertices are those that a list of facets or edges mentions, numbered from 0.
type Vertices struct {
	Numbers []int32 // of each mention
	Count   int
	// Either ids ascend, or labels are in the order of their first mention.
	Ids    []int
	Labels []string
}

// ParseID reads a whole number, which may be written as 7.0 or 7e0.
func ParseID(field string) (int, bool) {
	if text.IsDigits(strings.TrimPrefix(field, "-")) {
		id, err := strconv.Atoi(field)
		return id, err == nil
	}
	value, kind := text.Parse(field, '.')
	return int(value), kind == text.Number && value == math.Trunc(value) && math.Abs(value) < 1<<53
}

// NumberVertices goes by the ids of the vertices if all have one, and otherwise by their names.
func NumberVertices(s *file.Source, mentions []string) (v Vertices, err error) {
	named := slices.ContainsFunc(mentions, func(field string) bool {
		_, ok := ParseID(field)
		return !ok
	})
	if !named && !hasPaddedTwins(mentions) {
		return NumberByID(s, len(mentions), func(k int) int {
			id, _ := ParseID(mentions[k])
			return id
		})
	}
	v.Numbers, v.Labels, err = NumberInOrder(s, len(mentions), func(k int) string { return mentions[k] })
	for i, name := range v.Labels {
		v.Labels[i] = file.Label(name)
	}
	v.Count = len(v.Labels)
	return v, err
}

// NumberByID numbers the vertices of so many mentions in the order of their ids.
func NumberByID(s *file.Source, mentions int, id func(k int) int) (Vertices, error) {
	numbers, mentioned, err := NumberInOrder(s, mentions, id)
	v := Vertices{Numbers: numbers}
	v.Ids, v.Count = slices.Sorted(slices.Values(mentioned)), len(mentioned)
	for i, id := range mentioned {
		mentioned[i], _ = slices.BinarySearch(v.Ids, id)
	}
	for k, i := range v.Numbers {
		v.Numbers[k] = int32(mentioned[i])
	}
	return v, err
}

// hasPaddedTwins reports whether some ids differ only in their leading zeros, which makes them names.
func hasPaddedTwins(mentions []string) bool {
	if !slices.ContainsFunc(mentions, func(field string) bool { return len(field) > 1 && field[0] == '0' && text.IsDigits(field) }) {
		return false
	}
	spelling := map[int]string{}
	return slices.ContainsFunc(mentions, func(field string) bool {
		id, _ := ParseID(field)
		earlier, seen := spelling[id]
		spelling[id] = field
		return seen && earlier != field
	})
}

// NumberInOrder numbers keys by their first mention. It returns the number of each mention, and the distinct keys.
func NumberInOrder[K comparable](s *file.Source, mentions int, key func(k int) K) (numbers []int32, distinct []K, err error) {
	const bytesPerKey = 128
	if err := s.Reserve(mentions, 4); err != nil {
		return nil, nil, err
	}
	numbers, known := make([]int32, mentions), map[K]int32{}
	for k := range numbers {
		mention, bytes := key(k), 0
		number, ok := known[mention]
		if !ok {
			number, bytes = int32(len(distinct)), bytesPerKey
			known[mention], distinct = number, append(distinct, mention)
		}
		numbers[k] = number
		if err := s.Grow(bytes); err != nil {
			return nil, nil, err
		}
	}
	return numbers, distinct, nil
}

// Name returns a vertex as the file has it, for a message.
func (v Vertices) Name(number int32) string {
	if v.Labels != nil {
		return fmt.Sprintf("'%.40s'", v.Labels[number])
	}
	return strconv.Itoa(v.Ids[number])
}

// Fill adds the vertices that are not mentioned, among so many that count from 1, or from 0 if that is mentioned.
func (v *Vertices) Fill(count int) {
	first := min(v.Ids[0], 1)
	count = max(count, v.Ids[v.Count-1]-first+1)
	for k, number := range v.Numbers {
		v.Numbers[k] = int32(v.Ids[number] - first)
	}
	v.Ids, v.Count = file.UpTo(first + count)[first:], count
}
