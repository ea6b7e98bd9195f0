package deflate

import (
	"archive/zip"
	"bytes"
	"math/rand"
	"strconv"
	"testing"

	g "maragu.dev/gomponents"

	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/must"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/view"
)

// everyByte returns data whose literal code has a row for each byte.
func everyByte() string {
	random, data := rand.New(rand.NewSource(1)), make([]byte, 20_000)
	for i := range data {
		data[i] = byte(random.ExpFloat64() * 40)
	}
	return string(data)
}

func manyEntries(count int) string {
	var archive bytes.Buffer
	w := zip.NewWriter(&archive)
	for i := range count {
		_, _ = must.Get(w.Create("folder/file-" + strconv.Itoa(i) + ".txt")).Write([]byte(verse))
	}
	_ = w.Close()
	return archive.String()
}

// BenchmarkStep draws one step after another, with a long code table and with a long list of entries.
func BenchmarkStep(b *testing.B) {
	files := []lesson.File{{Name: "rows", Data: gzipped(9, everyByte())}, {Name: "entries", Data: manyEntries(3000)}}
	for _, file := range files {
		b.Run(file.Name, func(b *testing.B) {
			scene, screen := must.Get(open(lesson.Setup{File: &file, Pace: pace.Unhurried})), view.NewScreen()
			middle := scene.Timeline().Steps / 2
			b.ReportAllocs()
			for i := 0; b.Loop(); i++ {
				f := scene.Frame(lesson.Moment{Step: middle + i%100}, screen)
				view.Markup(g.Group{f.Tools, f.Picture, f.Say, f.Why, f.Side})
			}
		})
	}
}
