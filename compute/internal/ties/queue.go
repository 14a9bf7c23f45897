package ties

import "math"

// queue hands out columns by ascending weight, to within a few per cent, and otherwise in the order in which they came.
type queue struct {
	buckets [][]int32
	first   int     // no earlier bucket holds a column
	waiting []int16 // the bucket in which each column waits, or 0
}

func newQueue(columns int) queue {
	return queue{buckets: make([][]int32, bucketOf(math.MaxInt64)+1), waiting: make([]int16, columns)}
}

// bucketOf is a logarithm of a positive weight, from 1 up.
func bucketOf(weight int64) int16 {
	return int16((math.Float32bits(float32(weight))-math.Float32bits(1))>>18) + 1
}

// offer queues a column. One that waits already moves only if it has become lighter.
func (q *queue) offer(j int32, weight int64) {
	if b := bucketOf(weight); q.waiting[j] == 0 || b < q.waiting[j] {
		q.buckets[b], q.waiting[j], q.first = append(q.buckets[b], j), b, min(q.first, int(b))
	}
}

// lightest removes the lightest column that is not zero.
func (q *queue) lightest(weights []int64) (j int32, found bool) {
	for q.first < len(q.buckets) {
		bucket := q.buckets[q.first]
		if len(bucket) == 0 {
			q.first++
			continue
		}
		j, q.buckets[q.first] = bucket[0], bucket[1:]
		if int(q.waiting[j]) != q.first {
			continue
		}
		q.waiting[j] = 0
		switch {
		case weights[j] == 0:
		case int(bucketOf(weights[j])) > q.first:
			q.offer(j, weights[j])
		default:
			return j, true
		}
	}
	return 0, false
}
