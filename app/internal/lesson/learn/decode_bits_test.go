package learn

import (
	"strings"
	"testing"

	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/lesson/lessontest"
	"huffman-tutor/app/internal/must"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/source"
	"huffman-tutor/codec"
)

func TestBitsInHexadecimal(t *testing.T) {
	for _, c := range []struct{ typed, bits, problem string }{
		{"0x78", "01111000", ""},
		{" 0XaB 0x0,0x1 f", "10101011000000011111", ""},
		{"0x100x2", "000100000010", ""},
		{"0x", "", ""},
		{"0x7\u00a0g8", "0111", "Character 5 of your bits, “g”, is not a hexadecimal digit"},
	} {
		bits, problem := readBits(c.typed)
		if bits.String() != c.bits || !strings.HasPrefix(problem, c.problem) || (problem == "") != (c.problem == "") {
			t.Errorf("%q: got %s, %q", c.typed, bits, problem)
		}
		for bit := range bits.Len() {
			got, _ := readBits(flipTyped(c.typed, bit))
			if got.String() != bits.Flip(bit).String() {
				t.Errorf("%q with bit %d flipped is %s", c.typed, bit, got)
			}
		}
	}
}

func TestDecodingStopsAtTheEndSymbol(t *testing.T) {
	in := must.Get(source.ReadText("noon", source.Char, pace.Unhurried))
	in.AddEnd()
	run := lessontest.Run(in, codec.Rule{})
	stage := &lesson.Stage{Name: "decode", Open: openDecode, Keys: []string{bitsKey, flipKey}}
	sent := run.Tape.Bits.String()
	for bits, want := range map[string]string{
		"": "your 4 symbols are back", sent + "000": "The 3 bits after it are never read", sent[:len(sent)-1]: "run out",
	} {
		page := lessontest.OpenRun(t, stage, run, bitsKey, bits)
		page.Walk()
		frame := page.End()
		decoded := lessontest.Attributes(lessontest.HTML(frame.Picture), "data-text")
		if why := lessontest.Text(frame.Why); decoded[0] != "noon" || !strings.Contains(why, want) {
			t.Errorf("%q: decoded %q, and says %q", bits, decoded, why)
		}
	}
	for bit := range len(sent) {
		lessontest.OpenRun(t, stage, run, bitsKey, run.Tape.Bits.Flip(bit).String()).Walk()
	}
}
