package site

import (
	"bytes"
	"image/color"
	"image/png"
	"os"
	"strings"
	"testing"
)

func TestEveryChangeMakesANewWorker(t *testing.T) {
	before, _, err := assemble(t, nil)
	check(t, err)
	for name, content := range map[string]string{
		"": "", "css/1-base.css": "b { top: 0 }", "js/dom.js": "export default 2;", manifestFile: `{"name": "new"}`,
	} {
		after, _, err := assemble(t, map[string]string{name: content})
		check(t, err)
		if changed := !bytes.Equal(before[workerFile], after[workerFile]); changed != (name != "") {
			t.Errorf("after a change to %q, the worker changed: %v", name, changed)
		}
	}
}

func TestIconIsDrawnFromTheSVG(t *testing.T) {
	svg, err := os.ReadFile("../../static/icon.svg")
	check(t, err)
	file, err := drawIcon(svg, 8*iconUnits)
	check(t, err)
	if len(file) > 4000 {
		t.Errorf("the icon takes %d bytes", len(file))
	}
	picture, err := png.Decode(bytes.NewReader(file))
	check(t, err)
	for place, c := range map[string]struct {
		x, y int
		want color.NRGBA
	}{
		"corner":     {1, 1, color.NRGBA{}},
		"background": {55, 15, color.NRGBA{0x1f, 0x24, 0x30, 255}},
		"root":       {27, 15, color.NRGBA{255, 255, 255, 255}},
		"leaf":       {49, 49, color.NRGBA{255, 255, 255, 255}},
		"0 edge":     {21, 24, color.NRGBA{0x6d, 0xb1, 0xff, 255}},
		"1 edge":     {33, 24, color.NRGBA{0xff, 0xa4, 0x5c, 255}},
	} {
		if got := color.NRGBAModel.Convert(picture.At(8*c.x, 8*c.y)); got != c.want {
			t.Errorf("the %s is %v, want %v", place, got, c.want)
		}
	}
}

func TestIconRefusesWhatItCannotDraw(t *testing.T) {
	for svg, want := range map[string]string{
		`<svg><text/></svg>`:                                "<text>",
		`<svg><circle r="1" fill="blue"/></svg>`:            `"blue"`,
		`<svg><path d="M0 0L1 1L2 0" stroke="#fff"/></svg>`: "M0 0L1 1L2 0",
	} {
		if _, err := drawIcon([]byte(svg), 8); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s gives %v, want %s named", svg, err, want)
		}
	}
}
