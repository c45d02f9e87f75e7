package main

import (
	"encoding/binary"
	"errors"
)

// From the binary format of WebAssembly.
const (
	headerSize  = 8
	dataSection = 11
	opConst     = 0x41 // i32.const
	opEnd       = 0x0b
)

var errModule = errors.New("the WebAssembly module is not laid out as Go's linker writes it")

// joinSegments returns a module that starts with the same memory, from one data
// segment. Go's linker leaves out runs of zeros by writing up to 100,000
// segments, and their addresses compress far worse than the zeros do.
func joinSegments(module []byte) ([]byte, error) {
	r := reader{rest: module}
	out := append([]byte(nil), r.take(headerSize)...)
	for len(r.rest) > 0 && !r.failed {
		id := r.number()
		section := r.take(r.number())
		if id == dataSection {
			var err error
			if section, err = oneSegment(section); err != nil {
				return nil, err
			}
		}
		out = append(binary.AppendUvarint(append(out, byte(id)), uint64(len(section))), section...)
	}
	if r.failed {
		return nil, errModule
	}
	return out, nil
}

func oneSegment(section []byte) ([]byte, error) {
	r := reader{rest: section}
	var memory []byte
	for count := r.number(); count > 0; count-- {
		// An address is signed, but one that is not negative reads the same unsigned.
		mode, op, address, end := r.number(), r.number(), r.number(), r.number()
		data := r.take(r.number())
		if r.failed || mode != 0 || op != opConst || end != opEnd {
			return nil, errModule
		}
		memory = append(memory, make([]byte, max(address+len(data)-len(memory), 0))...)
		copy(memory[address:], data)
	}
	const count, mode, address = 1, 0, 0
	return append(binary.AppendUvarint([]byte{count, mode, opConst, address, opEnd}, uint64(len(memory))), memory...), nil
}

// reader reads a module. Once it has failed, what it returns means nothing.
type reader struct {
	rest   []byte
	failed bool
}

func (r *reader) number() int {
	value, size := binary.Uvarint(r.rest)
	if size <= 0 || value >= 1<<31 {
		r.failed = true
		return 0
	}
	r.rest = r.rest[size:]
	return int(value)
}

func (r *reader) take(n int) []byte {
	if n > len(r.rest) {
		r.failed = true
		return nil
	}
	taken := r.rest[:n]
	r.rest = r.rest[n:]
	return taken
}
