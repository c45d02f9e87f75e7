// Package journal keeps the old values of the words that a search overwrites.
package journal

// Word is what a place in memory held.
type Word struct {
	Old uint64
	At  int32
}

// Journal lists words in the order that they were overwritten.
type Journal []Word

// Longest is the length at which a journal takes 512 MB.
const Longest = 32 << 20

// Reserve returns a copy with room for so many words in all. Fresh memory costs
// nothing until it is written, so a small journal grows by leaps.
func (j Journal) Reserve(words int) Journal {
	const smallest, longestLeap = 4096, 1 << 22
	return append(make(Journal, 0, words+min(3*words+smallest, longestLeap)), j...)
}

// Restore undoes all writes to memory but the first few.
func (j *Journal) Restore(memory []uint64, keep int) {
	undone := (*j)[keep:]
	for i := len(undone) - 1; i >= 0; i-- {
		memory[undone[i].At] = undone[i].Old
	}
	*j = (*j)[:keep]
}
