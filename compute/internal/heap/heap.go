// Package heap is a binary heap of values. Unlike container/heap, it allocates nothing for each of them.
package heap

// Heap keeps the least of its Items first.
type Heap[T any] struct {
	Items []T
	Less  func(a, b T) bool
}

// Len returns the number of items.
func (h *Heap[T]) Len() int { return len(h.Items) }

// Push adds an item.
func (h *Heap[T]) Push(x T) {
	items, i := append(h.Items, x), len(h.Items)
	for ; i > 0 && h.Less(x, items[(i-1)/2]); i = (i - 1) / 2 {
		items[i] = items[(i-1)/2]
	}
	items[i], h.Items = x, items
}

// Pop removes and returns the first item.
func (h *Heap[T]) Pop() T {
	first, last := h.Items[0], h.Items[len(h.Items)-1]
	if h.Items = h.Items[:len(h.Items)-1]; len(h.Items) > 0 {
		h.Replace(last)
	}
	return first
}

// Replace removes the first item and adds another.
func (h *Heap[T]) Replace(x T) {
	items, i := h.Items, 0
	for child := 1; child < len(items); i, child = child, 2*child+1 {
		if child+1 < len(items) && h.Less(items[child+1], items[child]) {
			child++
		}
		if !h.Less(items[child], x) {
			break
		}
		items[i] = items[child]
	}
	items[i] = x
}
