package jpeg

import (
	"bytes"
	"image"
	"image/jpeg"
	"math/rand"
	"strings"
	"testing"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/lesson/lessontest"
)

// sample is three grey blocks at quality 50, where a DC step is 16: flat at 160, flat at 96, and noise.
func sample() string {
	picture := image.NewGray(image.Rect(0, 0, 24, 8))
	rand.New(rand.NewSource(1)).Read(picture.Pix)
	for y := range 8 {
		copy(picture.Pix[24*y:], strings.Repeat("\xA0", 8)+strings.Repeat("\x60", 8))
	}
	var out bytes.Buffer
	_ = jpeg.Encode(&out, picture, &jpeg.Options{Quality: 50})
	return out.String()
}

func opened(t *testing.T, data string, keys ...string) *lessontest.Page {
	return lessontest.Open(t, &lesson.Stage{Keys: Format.Keys, Open: func(setup lesson.Setup) (lesson.Scene, error) {
		setup.File = &lesson.File{Data: data}
		return open(setup)
	}}, "a", keys...)
}

func says(t *testing.T, f lesson.Frame, phrases ...string) {
	t.Helper()
	text := lessontest.Text(f.Picture, f.Say, f.Why, f.Side) + f.Problem + f.Notice
	for _, phrase := range phrases {
		if !strings.Contains(text, phrase) {
			t.Errorf("%q is not in %.900q", phrase, text)
		}
	}
}

func TestDifferenceFromTheBlockBefore(t *testing.T) {
	p := opened(t, sample(), "spot", "8,0")
	if got, want := p.Scene.(*scene).bits, "1110"+"011111"+"1010"; got != want { // size 6, −32, end: tables K.3 and K.5
		t.Errorf("bits %s, want %s", got, want)
	}
	says(t, p.At(4), "size 6", "±32 to ±63", "6 extra bits")
	says(t, p.At(10), "a difference of −32", "had 16", "is −16")
	says(t, p.End(), "2 codes and 6 extra bits, 14 bits in all")
	opened(t, sample(), "spot", "23,7").Walk()
}

func TestZigzag(t *testing.T) {
	var order [64]int
	for place, x, y := 0, 0, 0; place < 64; place++ {
		order[8*y+x] = place
		x, y = zigzag(x, y)
	}
	if [8]int(order[:8]) != [8]int{0, 1, 5, 6, 14, 15, 27, 28} || [8]int(order[56:]) != [8]int{35, 36, 48, 49, 57, 58, 62, 63} { // figure A.6
		t.Error(order)
	}
}

func TestPicking(t *testing.T) {
	p := opened(t, sample())
	for _, c := range [][3]string{{"stage-spot", "1000000 0", "column 3"}, {"stage-nudge", "1 0", "column 3"}, {"stage-nudge", "-1 0", "column 2"}, {"stage-nudge", "0 -1", "row 1"}} {
		p.Act(0, action.Action{Name: action.Name(c[0]), Arg: c[1]})
		says(t, p.End(), c[2])
	}
	says(t, opened(t, sample(), "spot", "24,0").End(), "names a pixel")
	says(t, opened(t, sample(), "dht", "3").End(), "names a table")
}

func TestKindsOfFile(t *testing.T) {
	with := func(old, text string) string { return strings.Replace(sample(), old, text, 1) }
	says(t, opened(t, sample(), "dht", "2").End(), "162 codes", "1111111111111111 is reserved", "2 zeros, then a value of ±4 to ±7", "16 zeros")
	says(t, opened(t, with("\xFF\xC4", "\xFF\xFE")).End(), "0 Huffman tables stored", "default tables", "completes the block")
	says(t, opened(t, with("\xFF\xC0", "\xFF\xC3")).End(), "Lossless", "its prediction")
	says(t, opened(t, with("\xFF\xC0\x00\x0B\x08", "\xFF\xC1\x00\x0B\x0C")).End(), "12-bit", "only in 8-bit")
	says(t, opened(t, strings.Replace(with("\xFF\xC0", "\xFF\xC9"), "\xFF\xC4", "\xFF\xFE", 1)).End(), "arithmetic coding")
}

func TestEveryCutShowsWhatWasRead(t *testing.T) {
	data := sample()
	for end := 3; end < len(data); end++ {
		says(t, opened(t, data[:end], "spot", "20,0").End(), "Reading stopped at byte")
	}
	says(t, opened(t, data[:len(data)-6], "spot", "20,0").End(), "rest of this block could not be read")
}
