package protocol

import "encoding/json"

// Message is a request or a reply on its way between threads.
type Message struct {
	JSON, Bytes []byte
}

type attached interface{ attachment() *Attachment }

// Pack turns a request or reply into a Message.
func Pack[T any](value T) (Message, error) { return PackFrom(&value) }

// PackFrom is Pack for the value that a pointer points to, which it uses up.
func PackFrom(pointer any) (Message, error) {
	bulk := takeBulk(pointer)
	data, err := json.Marshal(pointer)
	m := Message{JSON: data, Bytes: bulk}
	if a, ok := pointer.(attached); ok {
		m.Bytes = a.attachment().Bytes
	}
	return m, err
}

// Unpack undoes Pack.
func Unpack[T any](m Message) (value T, err error) {
	err = UnpackInto(m, &value)
	return value, err
}

// UnpackInto is Unpack into the value that a pointer points to.
func UnpackInto(m Message, pointer any) error {
	err := json.Unmarshal(m.JSON, pointer)
	if a, ok := pointer.(attached); ok {
		a.attachment().Bytes = m.Bytes
	}
	if err != nil {
		return err
	}
	return restoreBulk(pointer, m.Bytes)
}
