package app

import (
	"bytes"
	stdgzip "compress/gzip"
	"html"
	"image"
	"image/jpeg"
	"image/png"
	"math/rand/v2"
	"os"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/example"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/link"
)

var (
	wanderInputs = [][]string{
		{"text", example.Text}, {"text", "a"}, {"text", ""}, {"text", example.Paragraph}, {"text", example.Paragraph, "unit", "word"}, {"text", "é👩‍💻\x00", "unit", "byte"},
		{"table", "a 1/3\nb 1/6\nc 1/2"}, {"table", "a 50%\nb 30%\nc 20%", "message", "abcab"}, {"table", "a 1e-30\nb 1\nc 99999999999999999999999", "message", "abc"},
	}
	wanderValues = []string{
		"", "0", "1", "2", "7", "-1", "65", "9999999999", "x", "3.4.1", "9,120", "0101 1", "a=0 b=10 c=11", "A=0 B=01 R=011 C=1 D=11",
		"decode", "table", "padding", "time", "exchange", "induction", "arithmetic", "blocks", "morse", "python", "distance", "lengths",
	}
	controlPattern = regexp.MustCompile(`<[^>]* data-(?:do|on)="([^"]*)"(?: data-arg="([^"]*)")?`)
)

// damagedFile returns a small gzip, PNG or JPEG file, often cut short or with a bit flipped.
func damagedFile(random *rand.Rand) string {
	var file bytes.Buffer
	picture := image.NewRGBA(image.Rect(0, 0, 24, 17))
	copy(picture.Pix, strings.Repeat(example.Paragraph, 4))
	switch random.IntN(3) {
	case 0:
		w, _ := stdgzip.NewWriterLevel(&file, random.IntN(12)-2)
		_, _ = w.Write([]byte(example.Paragraph[:random.IntN(len(example.Paragraph))]))
		_ = w.Close()
	case 1:
		_ = png.Encode(&file, picture)
	default:
		_ = jpeg.Encode(&file, picture, nil)
	}
	data := file.Bytes()
	switch at := random.IntN(len(data)); random.IntN(3) {
	case 0:
		data = data[:at]
	case 1:
		data[at] ^= 1 << random.IntN(8)
	}
	return string(data)
}

// TestWandering opens every stage with odd link values and presses what it finds. Nothing may
// panic, and the page always has something to say. WANDER sets the number of visits to each stage.
func TestWandering(t *testing.T) {
	for _, p := range places {
		for _, stage := range p.Stages {
			for seed := range max(action.Number(os.Getenv("WANDER")), 6) {
				t.Run(stage.Name+strconv.Itoa(seed), func(t *testing.T) {
					wander(t, stage, rand.New(rand.NewPCG(uint64(seed), uint64(len(stage.Title)))))
				})
			}
		}
	}
}

func wander(t *testing.T, stage *lesson.Stage, random *rand.Rand) {
	value := func() string { return wanderValues[random.IntN(len(wanderValues))] }
	l := link.Of(wanderInputs[random.IntN(len(wanderInputs))]...).With("stage", stage.Name)
	for _, key := range stage.Keys {
		if random.IntN(3) == 0 {
			l = l.With(key, value())
		}
	}
	if stage.Inspects {
		l = l.With("file", damagedFile(random))
	}
	m := finish(New(l.String(), nil))
	for range 25 {
		page := map[string]string{}
		for _, r := range m.View() {
			page[r.ID] = r.HTML
		}
		if said := page["narration"]; strings.Contains(said, `<p class="say"></p>`) || strings.Contains(said, "{}") || strings.Contains(said, "NaN") {
			t.Fatalf("at %.300s the page says %s", m.Fragment(), said)
		}
		controls := controlPattern.FindAllStringSubmatch(page["picture"]+page["narration"]+page["codes"], -1)
		if len(controls) == 0 || random.IntN(3) == 0 {
			do(m, []string{"scrub", "next", "tick"}[random.IntN(3)], "500", strconv.Itoa(random.IntN(m.player.Timeline().Steps+1)))
			continue
		}
		control := controls[random.IntN(len(controls))]
		do(m, control[1], html.UnescapeString(control[2]), value())
	}
}
