package mp3

import (
	"os"
	"strings"
	"testing"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/lesson/lessontest"
	"huffman-tutor/app/internal/view"
)

func opened(t *testing.T, data string, keys ...string) *lessontest.Page {
	return lessontest.Open(t, &lesson.Stage{Keys: Format.Keys, Open: func(setup lesson.Setup) (lesson.Scene, error) {
		setup.File = &lesson.File{Data: data}
		return open(setup)
	}}, "a", keys...)
}

func says(t *testing.T, f lesson.Frame, phrases ...string) {
	t.Helper()
	text := lessontest.Text(f.Tools, f.Picture, f.Say, f.Why, f.Side) + view.Markup(f.Picture) + f.Problem + f.Notice
	for _, phrase := range phrases {
		if !strings.Contains(text, phrase) {
			t.Errorf("%q is not in %.900q", phrase, text)
		}
	}
}

// One frame by hand: the pair 15 0 in table 16 with an extra bit and a sign, then 0 0 0 1 in table B with a sign.
func TestOneFrameBitByBit(t *testing.T) {
	const codes = "000001100" + "11" + "1110" + "0"
	side := "000000000" + "000000010000" + "000000001" + strings.Repeat("0", 18) +
		"10000" + strings.Repeat("0", 18) + "1"
	frame := append([]byte("\xff\xf3\x14\xc0"), make([]byte, 20)...)
	for i, digit := range side + codes {
		frame[4+i/8] |= byte(digit-'0') << (7 - i%8)
	}
	p := opened(t, string(frame))
	says(t, p.At(0), "24 ms", `data-frames="1"`, `data-magnitudes="17"`, `d=""`)
	says(t, p.At(6), "go right in table 16")
	says(t, p.At(9), "15,0", "values 1 and 2", "1 extra bit")
	says(t, p.At(11), "means −16, 0", `d="M0.5 100v-95"`)
	says(t, p.At(15), "0,0,0,1", "values 3 to 6", "From value 3 on")
	says(t, p.End(), "2 codes", "16 bits", "The last 570 are zero", "M5.5 100v-23.")
}

func TestSample(t *testing.T) {
	p := opened(t, sample)
	p.Walk()
	says(t, p.End(), "MPEG-2 Layer III", "16,000 Hz", "All 576 values")
	picked := p.Act(0, action.Action{Name: stopped, Arg: "100"}).Set.Get(frameKey)
	if picked != "3" { // a frame lasts 36 ms
		t.Errorf("100 ms is in frame %s", picked)
	}
}

func TestStereoFrameOffersFourGranules(t *testing.T) {
	data, err := os.ReadFile("../../../../../codec/mp3/testdata/stereo-48k.mp3")
	if err != nil {
		t.Fatal(err)
	}
	says(t, opened(t, string(data), granuleKey, "4").End(), "Granule 2, channel 2", "48,000 Hz")
}

func TestFaultsAreNamed(t *testing.T) {
	says(t, opened(t, sample[:1000]).End(), "At byte 936, the file ends in the middle of a frame", "All 576 values")
	says(t, opened(t, "\xff\xfd\x90\x00").End(), "Layer II,", `data-frames="0"`)
	says(t, opened(t, sample, frameKey, "999").End(), "names a frame")
}
