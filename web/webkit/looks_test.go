//go:build webkit

package webkit

import (
	"image"
	"image/color"
	"testing"
)

// hiddenCells lists the cells of the table's grid that are covered, out of sight or too narrow for their text.
const hiddenCells = `$$(args[0] + ' input').filter(cell => {
	const box = cell.getBoundingClientRect(), middle = box.top + box.height / 2;
	const onTop = [box.left + 3, box.right - 3].every(x => document.elementFromPoint(x, middle) === cell);
	return !onTop || cell.scrollWidth > cell.clientWidth;
}).map(cell => cell.id)`

func TestTheGridShowsEveryCell(t *testing.T) {
	for name, window := range map[string]object{"laptop": laptop, "tablet": tablet} {
		t.Run(name, func(t *testing.T) {
			p := open(t, window, "table=a+5,banana+3,c+20000")
			if hidden := eval[[]string](p, hiddenCells, hook("grid")); len(hidden) > 0 {
				t.Errorf("these cells cannot be read: %v", hidden)
			}
			if tallestMark(p.picture("#grid-symbol-1")) < 5 {
				t.Error("no letters are painted in the cell of banana")
			}
		})
	}
}

func TestTheThumbOfASliderStandsOut(t *testing.T) {
	p := open(t, laptop, "text=ABRACADABRA&stage=limit&step=0")
	for _, slider := range []string{hook("timeline"), "#slider-max"} {
		// The track is 6 pixels high, so only the thumb can make a taller mark.
		if height := tallestMark(p.picture(slider)); height < 12 {
			t.Errorf("%s: the tallest dark mark is %d pixels, want at least 12", slider, height)
		}
	}
}

// overlapping lists the drawings of the picture that run over what stands below them, or out of their box.
const overlapping = `$$('#picture svg').filter(svg => {
	const box = svg.getBoundingClientRect(), below = svg.nextElementSibling?.getBoundingClientRect();
	const covers = svg.matches('[data-testid=spectrum]') && box.bottom > below.top + 1;
	return covers || box.bottom > svg.parentElement.getBoundingClientRect().bottom + 4;
}).map(svg => svg.cloneNode().outerHTML)`

func TestEverySampleKeepsItsDrawingsInPlace(t *testing.T) {
	p := open(t, laptop, "stage=files")
	samples := eval[[]string](p, `$$('#specimen-row [data-do=sample]').map(button => button.dataset.arg)`)
	if len(samples) < 10 {
		t.Fatalf("only these samples were found: %v", samples)
	}
	for _, sample := range samples {
		button := "#specimen-row [data-arg=" + sample + "]"
		p.click(button)
		p.waitForResult(button + "[aria-pressed=true]")
		if found := eval[[]string](p, overlapping); len(found) > 0 {
			t.Errorf("%s: %v", sample, found)
		}
	}
}

func TestATermIsUnderlined(t *testing.T) {
	p := open(t, laptop, "")
	if line := eval[string](p, `getComputedStyle($('.term')).textDecorationLine`); line != "underline" {
		t.Errorf("a term's line is %q", line)
	}
}

// tallestMark returns the length of the longest vertical run of dark pixels.
func tallestMark(picture image.Image) int {
	bounds, tallest := picture.Bounds(), 0
	for x := bounds.Min.X; x < bounds.Max.X; x++ {
		run := 0
		for y := bounds.Min.Y; y < bounds.Max.Y; y++ {
			run++
			if !isDark(picture.At(x, y)) {
				run = 0
			}
			tallest = max(tallest, run)
		}
	}
	return tallest
}

func isDark(c color.Color) bool {
	_, _, _, alpha := c.RGBA()
	return alpha == 0xffff && color.GrayModel.Convert(c).(color.Gray).Y < 128
}
