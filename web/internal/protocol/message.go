package protocol

import "encoding/json"

// Message is a request or a reply on its way between threads.
type Message struct {
	JSON, Bytes []byte
}

type attached interface{ attachment() *Attachment }

// Pack turns a request or reply into a Message.
func Pack[T any](value T) (Message, error) {
	data, err := json.Marshal(value)
	m := Message{JSON: data}
	if a, ok := any(&value).(attached); ok {
		m.Bytes = a.attachment().Bytes
	}
	return m, err
}

// Unpack undoes Pack.
func Unpack[T any](m Message) (T, error) {
	var value T
	err := json.Unmarshal(m.JSON, &value)
	if a, ok := any(&value).(attached); ok {
		a.attachment().Bytes = m.Bytes
	}
	return value, err
}
