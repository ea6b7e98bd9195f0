package adaptive

import (
	"math/rand/v2"
	"reflect"
	"strings"
	"testing"

	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/lesson/lessontest"
	"huffman-tutor/app/internal/source"
	"huffman-tutor/app/internal/words"
	"huffman-tutor/codec"
	fgk "huffman-tutor/codec/adaptive"
)

func says(t *testing.T, got string, phrases ...string) {
	t.Helper()
	for _, phrase := range phrases {
		if !strings.Contains(got, phrase) {
			t.Errorf("%q lacks %q", got, phrase)
		}
	}
}

func TestAardvarkGivesSayoodsBits(t *testing.T) {
	p := lessontest.Open(t, Stage, "aardvark")
	want := ""
	for step, bits := range []string{"", "00000", "1", "010001", "0000011", "0001011", "0", "10", "110001010"} {
		want += bits
		if got := lessontest.Attributes(lessontest.HTML(p.At(step).Picture), "data-bits"); len(got) != 1 || got[0] != want {
			t.Errorf("step %d shows %q, want %s", step, got, want)
		}
	}
	says(t, lessontest.Text(p.At(5).Why), "2 swaps")
	before, after := p.Scene.(*scene).replay(lesson.Moment{Step: 5, Beat: swapping}), p.Scene.(*scene).replay(lesson.Moment{Step: 5, Beat: swapping + 1})
	if a, b := before.swap[0], before.swap[1]; after.decoder.Parent(a) != before.decoder.Parent(b) || reflect.DeepEqual(before.encoder, after.encoder) {
		t.Errorf("nodes %d and %d do not change places", a, b)
	}
	says(t, lessontest.Text(p.End().Why), "38 bits")
}

func TestOddInputs(t *testing.T) {
	for _, text := range []string{"a", "aaaa", "ABRACADABRA", "é語😀 <b>\n語", "the quick brown fox jumps"} {
		lessontest.Open(t, Stage, text).Walk()
		lessontest.Open(t, Stage, text).Phone("decoder", "race").Walk()
	}
	says(t, lessontest.Text(lessontest.Open(t, Stage, "aaaa").End().Why), "8 bits", "Try aardvark")
}

func TestSeekingMatchesOnePass(t *testing.T) {
	random := rand.New(rand.NewPCG(7, 7))
	text := make([]byte, 3*mostSteps)
	for i := range text {
		text[i] = byte('A' + random.IntN(1+random.IntN(50)))
	}
	p := lessontest.Open(t, Stage, string(text))
	encoder := fgk.NewEncoder(fgk.Bytes)
	var bits codec.Bits
	for i := range text {
		if err := encoder.Append(&bits, string(text[i:i+1])); err != nil {
			t.Fatal(err)
		}
		if i >= mostSteps {
			continue
		}
		now := p.Scene.(*scene).replay(lesson.Moment{Step: i + 1, Beat: lesson.Rest})
		if !reflect.DeepEqual(now.encoder, encoder.Tree()) || !reflect.DeepEqual(now.decoder, encoder.Tree()) {
			t.Fatalf("the trees of step %d differ from those of one pass", i+1)
		}
	}
	says(t, p.End().Notice, "first 2,000 of 6,000 symbols")
	says(t, lessontest.Text(p.End().Why), words.Count(bits.Len(), "bit"))
}

func TestWeightsWithoutAMessage(t *testing.T) {
	in := &source.Input{Symbols: []string{"a", "b"}, Weights: []codec.Weight{codec.Whole(5), codec.Whole(2)}}
	run := lessontest.Run(in, codec.Rule{})
	says(t, lessontest.Text(lessontest.OpenRun(t, Stage, run).End().Picture), "No message", "Try aardvark")
}

func TestTheChartHasLabelledAxes(t *testing.T) {
	p := lessontest.Open(t, Stage, "aardvark")
	top := words.Number(max(38, p.Run.TableBits+p.Run.Tape.Bits.Len()))
	says(t, lessontest.HTML(p.At(0).Side), ">bits sent</text>", ">"+top+"</text>", ">symbols sent</text>", ">8</text>")
}
