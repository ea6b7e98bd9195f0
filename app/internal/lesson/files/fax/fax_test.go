package fax

import (
	"os"
	"strings"
	"testing"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/lesson/lessontest"
	"huffman-tutor/app/internal/view"
)

// sample has a blank row, then 70 white, 3 black and 7 white pixels.
func sample() string {
	return encode("\x50" + strings.Repeat("\x00", 150) + "\x01\x01\x01" + strings.Repeat("\x00", 7))
}

func opened(t *testing.T, data string, keys ...string) *lessontest.Page {
	return lessontest.Open(t, &lesson.Stage{Keys: Format.Keys, Open: func(setup lesson.Setup) (lesson.Scene, error) {
		setup.File = &lesson.File{Data: data}
		return open(setup)
	}}, "a", keys...)
}

func load(t *testing.T, name string) string {
	data, err := os.ReadFile("../../../../../codec/fax/testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func says(t *testing.T, f lesson.Frame, phrases ...string) {
	t.Helper()
	text := lessontest.Text(f.Picture, f.Say, f.Why) + f.Problem + f.Notice + view.Markup(f.Picture)
	for _, phrase := range phrases {
		if !strings.Contains(text, phrase) {
			t.Errorf("%q is not in %.900q", phrase, text)
		}
	}
}

func TestRunsBecomePixels(t *testing.T) {
	p := opened(t, sample())
	if got, want := p.Scene.(*scene).bits, "11011"+"1110"+"10"+"1111"; got != want { // T.4, tables 2 and 3
		t.Errorf("bits %s, want %s", got, want)
	}
	says(t, p.At(0), "Row 2 starts", `data-format="tiff"`, `data-black="3"`)
	says(t, p.At(5), "64 white pixels, and the next code")
	says(t, p.At(10), "go right in the black code", `data-known="70"`)
	says(t, p.At(11), "3 black pixels", `data-known="73"`, `class="dark" d="M70 0h3"`)
	says(t, p.End(), "80 pixels in 4 codes, 15 bits in all")
	p.Walk()
}

func TestPicking(t *testing.T) {
	p := opened(t, sample())
	for _, c := range [][3]string{
		{"stage-spot", "0 0", "Row 1"}, {"stage-nudge", "0 -1", "Row 1"}, {"stage-nudge", "0 1", "Row 2"},
	} {
		p.Act(0, action.Action{Name: action.Name(c[0]), Arg: c[1]})
		says(t, p.At(0), c[2]+" starts")
	}
	says(t, opened(t, sample(), rowKey, "3").End(), "names a row")
	says(t, opened(t, load(t, "pages.tif"), pageKey, "2").At(0), `data-black="200855"`, "swaps the colours")
	says(t, opened(t, load(t, "g4.tif")).At(0), "Group 4", `data-black="6505"`, "differs from the row above")
	says(t, opened(t, load(t, "g4.tif"), rowKey, "33").At(0), "starts a strip")
}

func TestStream(t *testing.T) {
	// Row 1 is spelt out as 2 white and 3 black, then ends at the edge. Row 2 has its changes at 3 and 5.
	const data = "\x2f\x5f" // 001 0111 10 1, 011 1 1, and a stray 1
	p := lessontest.Open(t, &lesson.Stage{Keys: Format.Keys, Open: func(setup lesson.Setup) (lesson.Scene, error) {
		return OpenStream(setup, data, Params{K: -1, Columns: 8, Rows: 2})
	}}, "a", rowKey, "2")
	says(t, p.At(3), "1 pixel after the change above, which gives 3 white pixels", `data-black="5"`)
	says(t, p.End(), "at the edge of the page")
	p.Walk()
}

func TestEveryCutShowsWhatWasRead(t *testing.T) {
	data := sample()
	for end := 4; end < len(data); end++ {
		says(t, opened(t, data[:end], rowKey, "2").End(), "Reading stopped at byte")
	}
	says(t, opened(t, data[:len(data)-1], rowKey, "2").End(), "rest of this row could not be read")
}

func TestLZWIsNamed(t *testing.T) {
	const compression = "\x03\x01\x03\x00\x01\x00\x00\x00"
	says(t, opened(t, strings.Replace(sample(), compression+"\x03", compression+"\x05", 1)).End(), "LZW compression")
}
