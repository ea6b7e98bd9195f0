package hpack

import (
	"bytes"
	"encoding/hex"
	"errors"
	"math/rand"
	"slices"
	"strings"
	"testing"

	peer "golang.org/x/net/http2/hpack"
)

func headersOf(fields []Field) (headers []Header) {
	for _, f := range fields {
		if f.Kind != Resize {
			headers = append(headers, f.Header)
		}
	}
	return headers
}

func peerRead(block string) (headers []Header, err error) {
	d := peer.NewDecoder(firstRoom, nil)
	d.SetAllowedMaxDynamicTableSize(1 << 30)
	fields, err := d.DecodeFull([]byte(block))
	for _, f := range fields {
		headers = append(headers, Header{f.Name, f.Value})
	}
	return headers, err
}

// randomHeaders repeats names and values often, so that the table is used and overflows.
func randomHeaders(random *rand.Rand) (headers []Header) {
	for range 1 + random.Intn(30) {
		h := static()[random.Intn(StaticEntries)]
		if random.Intn(3) == 0 {
			h.Name = "x-" + strings.Repeat("n", random.Intn(4))
		}
		switch random.Intn(3) {
		case 0:
			noise := make([]byte, random.Intn(400))
			random.Read(noise)
			h.Value = string(noise)
		case 1:
			h.Value = strings.Repeat("tea ", random.Intn(3))
		}
		headers = append(headers, h)
	}
	return headers
}

func TestEveryCodeIsThePeers(t *testing.T) {
	for b := range 256 {
		text := string([]byte{byte(b), 'a'})
		if !bytes.Equal(encode(text), peer.AppendHuffmanString(nil, text)) {
			t.Errorf("byte %d has the code %v", b, Tree().Code(b))
		}
	}
	if Tree().Code(EOS).String() != strings.Repeat("1", 30) {
		t.Errorf("EOS is %v", Tree().Code(EOS))
	}
}

func TestReadsAConnectionOfThePeer(t *testing.T) {
	random := rand.New(rand.NewSource(1))
	var wire bytes.Buffer
	encoder, decoder := peer.NewEncoder(&wire), NewDecoder()
	for block := range 500 {
		wire.Reset()
		if random.Intn(10) == 0 {
			encoder.SetMaxDynamicTableSize(uint32(random.Intn(firstRoom)))
		}
		want := randomHeaders(random)
		for _, h := range want {
			_ = encoder.WriteField(peer.HeaderField{Name: h.Name, Value: h.Value, Sensitive: random.Intn(9) == 0})
		}
		fields, err := decoder.Read(wire.String())
		if err != nil || !slices.Equal(headersOf(fields), want) {
			t.Fatalf("block %d: %v, %q", block, err, headersOf(fields))
		}
	}
}

func TestThePeerReadsWhatIsWritten(t *testing.T) {
	random := rand.New(rand.NewSource(2))
	for range 200 {
		want := slices.Concat(randomHeaders(random), randomHeaders(random))
		got, err := peerRead(Write(want))
		if err != nil || !slices.Equal(got, want) {
			t.Fatalf("%q comes back as %q, %v", want, got, err)
		}
	}
}

func TestFaultsHaveAPlaceAndACause(t *testing.T) {
	for _, c := range []struct {
		block          string
		fields, offset int
		cause          string
	}{
		{"8280", 1, 1, "entry 0"},
		{"82ff", 1, 2, "middle of a number"},
		{"ffffffffffff01", 0, 0, "5 bytes"},
		{"8220", 1, 1, "resized"},
		{"41", 1, 1, "should start"},
		{"41831f", 1, 3, "middle of a string"},
		{"418118", 1, 2, "not all 1s"},
		{"41821fff", 1, 2, "more than 7 bits"},
		{"4184ffffffff", 1, 2, "EOS"},
		{"41ffffff7f", 1, 1, "longer than 1 MiB"},
		{strings.Repeat("82", 30000), 24967, 24967, "1 MiB of headers"},
	} {
		block, _ := hex.DecodeString(c.block)
		fields, err := NewDecoder().Read(string(block))
		var fault *Error
		if !errors.As(err, &fault) || fault.Offset != c.offset || !strings.Contains(fault.Cause, c.cause) {
			t.Errorf("%.20s: %v", c.block, err)
		}
		if len(fields) != c.fields {
			t.Errorf("%.20s has %d fields", c.block, len(fields))
		}
	}
}

func TestReadsOnPastAnEntryOfAnEarlierBlock(t *testing.T) {
	fields, err := NewDecoder().Read("\xc0\x7e\x01a\xbe\x82")
	var missing []bool
	for _, f := range fields {
		missing = append(missing, f.Missing)
	}
	if err != nil || !slices.Equal(missing, []bool{true, true, true, false}) || fields[2].Value != "a" {
		t.Errorf("%+v, %v", fields, err)
	}
}

func FuzzRead(f *testing.F) {
	f.Add("\x3f\x01\x82\x10\x01a\x81\x1f")
	f.Add(Write([]Header{{"a", "b"}, {"a", "b"}, {":path", "/{}"}}))
	f.Fuzz(func(t *testing.T, block string) {
		fields, err := NewDecoder().Read(block)
		end := 0
		for _, field := range fields {
			if field.Start != end || field.End > len(block) {
				t.Fatalf("%+v follows byte %d", field, end)
			}
			end = field.End
		}
		if err != nil || slices.ContainsFunc(fields, func(f Field) bool { return f.Missing || f.Kind == Resize }) {
			return // the peer has rules of its own for both
		}
		want, err := peerRead(block)
		if err != nil || !slices.Equal(headersOf(fields), want) {
			t.Fatalf("read %q, but the peer %q, %v", headersOf(fields), want, err)
		}
	})
}

func BenchmarkRead(b *testing.B) {
	for name, size := range map[string]int{"100KB": 1e5, "1MB": 1e6} {
		block := Write([]Header{{"cookie", strings.Repeat("id=a3fWa; ", size/10)}})
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				_, _ = NewDecoder().Read(block)
			}
		})
	}
}
