package sweep

import (
	"encoding/binary"
	"math/bits"
	"slices"

	"tricolor/solver/internal/memory/journal"
)

// Seen is what to tell an observer when a remainder comes up again.
const Seen = "Exactly this instance was left by an earlier branch, and had no solution."

// maxBytes bounds the memory for refuted remainders. A full memo is emptied.
const maxBytes = 64 << 20

// Memo remembers the refuted remainders of an instance whose constraints are a
// symmetric bit matrix. Its keys fix a remainder exactly: no hash is trusted.
type Memo struct {
	// base is the matrix before the sweep. Keys say how a remainder differs from it.
	base  []uint64
	words int
	// For each level of the recursion, touched has the set of rows that may differ
	// from base, and starts the index of its key in keys.
	touched []uint64
	starts  []int
	keys    []byte

	refuted map[string]struct{}
	bytes   int
}

// NewMemo starts from a matrix with so many words in a row.
func NewMemo(matrix []uint64, words int) *Memo {
	return &Memo{base: slices.Clone(matrix), words: words, touched: make([]uint64, words), refuted: map[string]struct{}{}}
}

// Enter reports whether a remainder has been refuted before. Leave must follow.
//
// The remainder is the live rows and columns of the matrix. Written has
// the writes since the Enter that this one is nested in.
func (m *Memo) Enter(matrix, live []uint64, written journal.Journal) bool {
	start := len(m.keys)
	m.starts = append(m.starts, start)
	for _, open := range live {
		m.keys = binary.LittleEndian.AppendUint64(m.keys, open)
	}
	for i, rows := range m.pushTouched(written) {
		for rows &= live[i]; rows != 0; rows &= rows - 1 {
			first := (i<<6 + bits.TrailingZeros64(rows)) * m.words
			// The matrix is symmetric, so half of it will do.
			for at := first + i; at < first+m.words; at++ {
				if diff := (matrix[at] ^ m.base[at]) & live[at-first]; diff != 0 {
					m.keys = binary.LittleEndian.AppendUint32(m.keys, uint32(at))
					m.keys = binary.LittleEndian.AppendUint64(m.keys, diff)
				}
			}
		}
	}
	_, seen := m.refuted[string(m.keys[start:])]
	return seen
}

func (m *Memo) pushTouched(written journal.Journal) []uint64 {
	top := len(m.touched)
	m.touched = append(m.touched, m.touched[top-m.words:]...)
	touched := m.touched[top:]
	for _, word := range written {
		if row := uint32(word.At) / uint32(m.words); int(word.At) < len(m.base) {
			touched[row>>6] |= 1 << (row & 63)
		}
	}
	return touched
}

// Leave is done with the last remainder entered, and remembers it if it is refuted.
func (m *Memo) Leave(refuted bool) {
	const overhead = 48
	last := len(m.starts) - 1
	if key := m.keys[m.starts[last]:]; refuted {
		if m.bytes += len(key) + overhead; m.bytes > maxBytes {
			clear(m.refuted)
			m.bytes = 0
		}
		m.refuted[string(key)] = struct{}{}
	}
	m.keys, m.starts, m.touched = m.keys[:m.starts[last]], m.starts[:last], m.touched[:len(m.touched)-m.words]
}
