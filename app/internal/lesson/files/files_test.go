package files

import (
	"bytes"
	"compress/gzip"
	"image"
	"image/jpeg"
	"math/rand"
	"slices"
	"strings"
	"testing"

	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/lesson/lessontest"
	"huffman-tutor/app/internal/must"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/view"
)

// jpegFile is noise, so that it is long enough for its reading to report progress.
func jpegFile() string {
	picture := image.NewGray(image.Rect(0, 0, 256, 256))
	rand.New(rand.NewSource(1)).Read(picture.Pix)
	var file bytes.Buffer
	_ = jpeg.Encode(&file, picture, nil)
	return file.String()
}

func gzipFile() string {
	var file bytes.Buffer
	w := gzip.NewWriter(&file)
	_, _ = w.Write([]byte("abracadabra"))
	_ = w.Close()
	return file.String()
}

func TestAFileGoesToItsFormat(t *testing.T) {
	for _, c := range []struct{ data, shows, mediaType string }{
		{jpegFile(), `data-format="jpeg"`, "image/jpeg"},
		{"\xff\xfb\x90\x00", `data-format="mp3"`, "audio/mpeg"},
		{"%PDF-1.4\n" + strings.Repeat("\xff\xfb\x90\x00"+strings.Repeat("\x00", 413), 9), `data-format="pdf"`, ""},
		{gzipFile(), `data-format="gzip"`, ""},
		{"\x4b\x04\x00", `data-format="deflate"`, ""},
		{"GIF89a and more", "looks like a GIF", ""},
		{"plain words", "looks like text", ""},
		{"", "looks like an empty file", ""},
	} {
		scene := must.Get(Stage.Open(lesson.Setup{File: &lesson.File{Data: c.data}, Pace: pace.Unhurried}))
		frame := scene.Frame(lesson.Moment{}, view.NewScreen())
		markup := lessontest.HTML(frame.Tools, frame.Picture, frame.Say, frame.Why, frame.Side)
		if !strings.Contains(markup, c.shows) || MediaType(c.data) != c.mediaType {
			t.Errorf("%.20q has the type %q, and shows %.300s", c.data, MediaType(c.data), markup)
		}
		if fault := lessontest.UnownedAction(markup); fault != "" {
			t.Errorf("%.20q: %s", c.data, fault)
		}
	}
}

func TestAFileIsReadOnce(t *testing.T) {
	cancel := func(string, int, int) error { return pace.ErrCancelled }
	for _, data := range []string{jpegFile(), gzipFile()} {
		setup := lesson.Setup{File: &lesson.File{Data: data}, Cache: new(lesson.Cache), Pace: cancel}
		if _, err := Stage.Open(setup); err == nil {
			t.Fatalf("%.4q is read in spite of being cancelled", data)
		}
		setup.Pace = pace.Unhurried
		must.Get(Stage.Open(setup))
		setup.Pace = cancel
		if _, err := Stage.Open(setup); err != nil {
			t.Errorf("%.4q is read again: %v", data, err)
		}
	}
}

func TestSamplesAndKeys(t *testing.T) {
	var values []string
	for _, sample := range Samples {
		values = append(values, sample.Value)
	}
	if !slices.Equal(values, []string{"gzip", "zip", "png", "jpeg", "progressive", "fax", "bzip2", "pdf", "mp3", "hpack", "ours", "browser"}) {
		t.Errorf("the samples are %v", values)
	}
	if !slices.Equal(Stage.Keys, []string{"as", "entry", "alphabet", "dht", "channel", "spot", "jpeg-scan", "faxpage", "faxrow", "bz-block", "bz-view", "pdf-stream", "mp3frame", "mp3granule"}) {
		t.Errorf("the keys are %v", Stage.Keys)
	}
}
