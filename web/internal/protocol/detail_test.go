package protocol

import (
	"fmt"
	"math/rand/v2"
	"reflect"
	"testing"

	"tricolor/solver/trace"
)

// fill sets every field at random, so that one that the codec forgets shows.
func fill(v reflect.Value, rng *rand.Rand) {
	switch v.Kind() {
	case reflect.Struct:
		for i := range v.NumField() {
			fill(v.Field(i), rng)
		}
	case reflect.Pointer:
		if rng.IntN(3) > 0 {
			v.Set(reflect.New(v.Type().Elem()))
			fill(v.Elem(), rng)
		}
	case reflect.Slice:
		for i := range rng.IntN(4) {
			v.Set(reflect.Append(v, reflect.Zero(v.Type().Elem())))
			fill(v.Index(i), rng)
		}
	case reflect.String:
		v.SetString([]string{"", "R", "名前", fmt.Sprint(rng.Int())}[rng.IntN(4)])
	case reflect.Bool:
		v.SetBool(rng.IntN(2) == 0)
	case reflect.Float64:
		v.SetFloat(rng.NormFloat64())
	default:
		v.SetInt(rng.Int64N(1000) - 10)
	}
}

func TestDetailsSurviveEncoding(t *testing.T) {
	for seed := range uint64(300) {
		var want trace.Detail
		fill(reflect.ValueOf(&want).Elem(), rand.New(rand.NewPCG(seed, 0)))
		data := EncodeDetail(want)
		if got, err := decodeDetail(data); err != nil || !reflect.DeepEqual(got, want) {
			t.Fatalf("seed %d: got %+v, %v; want %+v", seed, got, err, want)
		}
		if _, err := decodeDetail(data[:len(data)/2]); err == nil {
			t.Fatalf("seed %d: half the bytes gave no error", seed)
		}
	}
}
