package job

// Keyed is a Runner for work that depends on nothing but a key, so that it need only run when the key changes.
// The zero key stands for no work.
type Keyed[K comparable] struct {
	Runner
	key K
}

// Changed reports whether a key differs from the last, and remembers it.
func (k *Keyed[K]) Changed(key K) bool {
	changed := key != k.key
	k.key = key
	return changed
}

// Drop cancels the running job, and forgets it and its key.
func (k *Keyed[K]) Drop() {
	var none K
	k.key = none
	k.Runner.Drop()
}
