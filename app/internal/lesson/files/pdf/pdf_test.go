package pdf

import (
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/lesson/lessontest"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/must"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/view"
)

func opened(data string, cache *lesson.Cache, keys ...string) *scene {
	setup := lesson.Setup{File: &lesson.File{Data: data}, Link: link.Of(keys...), Cache: cache, Pace: pace.Unhurried}
	return must.Get(open(setup)).(*scene)
}

// frame returns a step and its markup, which must have one inspection hook, that of the PDF.
func frame(t *testing.T, s *scene, step int) (lesson.Frame, string) {
	t.Helper()
	f := s.Frame(lesson.Moment{Step: step, Beat: lesson.Rest}, view.NewScreen())
	markup := lessontest.HTML(f.Tools, f.Picture, f.Say, f.Why, f.Side)
	own := `data-format="pdf" data-streams="` + strconv.Itoa(s.Count) + `"`
	if strings.Count(markup, `data-testid="inspection"`) != 1 || !strings.Contains(markup, own) {
		t.Fatalf("step %d has the formats %q", step, lessontest.Attributes(markup, "data-format"))
	}
	fault := lessontest.UnownedAction(markup)
	if fault != "" {
		t.Fatal(fault)
	}
	return f, markup
}

func TestEachStreamOpensInItsFormat(t *testing.T) {
	// objects.pdf has an object stream and a packed index.
	objects := string(must.Get(os.ReadFile("testdata/objects.pdf")))
	for data, formats := range map[string][]string{
		sample:  {"zlib", "jpeg", "fax"},
		objects: {"zlib", "zlib", "fax", "zlib", "jpeg", "zlib", "zlib", "zlib"},
	} {
		cache := new(lesson.Cache)
		for i, format := range formats {
			s := opened(data, cache, streamKey, strconv.Itoa(i+1))
			frame(t, s, 0)
			f, markup := frame(t, s, s.Timeline().Steps)
			got := lessontest.Attributes(markup, "data-stream-format")
			if s.Count != len(formats) || f.Problem+f.Notice != "" || !slices.Equal(got, []string{format}) {
				t.Errorf("stream %d of %d is %q: %s%s", i+1, s.Count, got, f.Problem, f.Notice)
			}
			if strings.HasPrefix(s.Photo(), "\xff\xd8") != (format == "jpeg") || s.Timeline().Steps == 0 {
				t.Errorf("stream %d has the photo %.9q and %d steps", i+1, s.Photo(), s.Timeline().Steps)
			}
		}
	}
}

func TestPickingAStreamDropsPlacesInTheLast(t *testing.T) {
	s := opened(sample, nil, streamKey, "2", "spot", "3,4")
	set := s.Act(action.Action{Name: pickStream, Value: "3"}, lesson.Moment{}).Set
	if set.Get(streamKey) != "3" || !set.Has("spot") || set.Get("spot") != "" {
		t.Errorf("the keys to set are %s", set)
	}
}

func TestWhatIsNotShownIsNamed(t *testing.T) {
	for data, want := range map[string]string{
		strings.Replace(sample, "/Root", "/Encrypt 9 0 R/Root", 1):               "This PDF is encrypted",
		strings.Replace(sample, "/DCTDecode", "[/RunLengthDecode/DCTDecode]", 1): "the RunLength filter, which is not read",
		sample[:1000]:     "At byte 1,000 of the PDF, the file ends inside the stream of object 5",
		"%PDF-1.4\n%%EOF": "No stream with a Flate",
	} {
		f, markup := frame(t, opened(data, nil, streamKey, "2"), 0)
		if !strings.Contains(f.Problem+markup, want) {
			t.Errorf("%q is missing: %s", want, f.Problem)
		}
	}
	f, _ := frame(t, opened(sample, nil, streamKey, "4"), 0)
	if !strings.Contains(f.Notice, "does not have") {
		t.Errorf("the notice is %q", f.Notice)
	}
}

func TestCutOrChangedAnywhere(t *testing.T) {
	for n := 5; n < len(sample)-1; n += 7 {
		for _, stream := range []string{"1", "2", "3"} {
			s := opened(sample[:n], nil, streamKey, stream)
			f, _ := frame(t, s, s.Timeline().Steps)
			if !strings.Contains(f.Problem, "the file ends") {
				t.Fatalf("cut at %d: %q", n, f.Problem)
			}
			s = opened(sample[:n]+"9"+sample[n+1:], nil, streamKey, stream)
			frame(t, s, s.Timeline().Steps)
		}
	}
}

func BenchmarkStep(b *testing.B) {
	many := strings.Repeat(sample, 10<<20/len(sample))
	for name, stream := range map[string]int{"early": 1001, "late": 3*(len(many)/len(sample)) - 1000} {
		s := opened(many, nil, streamKey, strconv.Itoa(stream/3*3+1))
		b.Run(name, func(b *testing.B) {
			for range b.N {
				f := s.Frame(lesson.Moment{Step: 900}, view.NewScreen())
				lessontest.HTML(f.Tools, f.Picture, f.Side)
			}
		})
	}
}
