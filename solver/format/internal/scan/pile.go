package scan

const chunkSize = 1 << 16

// Pile is a list that grows without being copied, so that reading up to a limit
// takes no more memory than the items do.
type Pile[T any] struct {
	chunks [][]T
	n      int
}

// Len returns the number of items.
func (p *Pile[T]) Len() int { return p.n }

// Push adds an item at the end.
func (p *Pile[T]) Push(item T) {
	if p.n%chunkSize == 0 {
		p.chunks = append(p.chunks, make([]T, 0, min(p.n, chunkSize)))
	}
	last := &p.chunks[len(p.chunks)-1]
	*last = append(*last, item)
	p.n++
}

// At returns the place of an item, which holds until the next Push.
func (p *Pile[T]) At(i int) *T { return &p.chunks[uint(i)/chunkSize][uint(i)%chunkSize] }
