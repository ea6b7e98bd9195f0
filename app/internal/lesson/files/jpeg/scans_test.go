package jpeg

import (
	"strconv"
	"strings"
	"testing"

	"huffman-tutor/app/internal/lesson/lessontest"
)

// Blocks from all over the sample are shown in every scan. Between them they must use each kind of sentence.
func TestBlocksOfEveryScan(t *testing.T) {
	var said strings.Builder
	for scan := 1; scan <= 10; scan++ {
		for n := 0; n < 96; n += 5 {
			p := opened(t, house, scanKey, strconv.Itoa(scan), "spot", pixel(n%12*8, n/12*8))
			for step := range len(p.Scene.(*scene).bits) + 1 {
				f := p.At(step)
				said.WriteString(lessontest.Text(f.Say, f.Why) + f.Problem + f.Notice)
			}
		}
	}
	for _, phrase := range []string{
		"no bits at all", "only bare bits", "one bare bit", "goes from", "which stays", "The sign is",
		"in this block or in the next", "steps of 4", "Scan 10 of 10 adds a bit",
	} {
		if !strings.Contains(said.String(), phrase) {
			t.Errorf("%q is never said", phrase)
		}
	}
	for _, phrase := range []string{"beyond the place", "Reading stopped", "The link names", "{}"} {
		if strings.Contains(said.String(), phrase) {
			t.Errorf("%q is said of a sound file", phrase)
		}
	}
}

func TestChoosingAScan(t *testing.T) {
	says(t, opened(t, house).End(), "Progressive JPEG", "10 scans", "Scan 2 of 10 fills", "first scans", "Uses")
	says(t, opened(t, house, scanKey, "3", "channel", "1").End(), "Cr block")
	says(t, opened(t, house, scanKey, "7", "channel", "2").End(), "Cb block", "No codes in this scan")
	says(t, opened(t, house, scanKey, "11").End(), "names a scan")
}

func TestTheMapCoversTheFile(t *testing.T) {
	for _, data := range []string{house, house + "more", house[:700]} {
		chart := opened(t, data).Scene.(*scene).newMap(360)
		if chart.At != 8*len(data) {
			t.Errorf("%d bits of %d", chart.At, 8*len(data))
		}
	}
}

func TestEveryProgressiveCutShowsWhatWasRead(t *testing.T) {
	for end := 3; end < len(house); end++ {
		last := strconv.Itoa(strings.Count(house[:end], "\xFF\xDA"))
		says(t, opened(t, house[:end], scanKey, last).End(), "Reading stopped at byte")
	}
}
