package app

import (
	"strings"
	"testing"

	g "maragu.dev/gomponents"

	"huffman-tutor/app/internal/example"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/lesson/lessontest"
	"huffman-tutor/app/internal/link"
)

func said(m *Model, id string) string { return lessontest.Text(g.Raw(region(m, id))) }

func TestOnlyTheBareAddressIsWelcomed(t *testing.T) {
	m := opened()
	if got := said(m, "narration"); !strings.Contains(got, "smaller") || !strings.Contains(got, "88 bits become 23") {
		t.Errorf("the first screen says %q", got)
	}
	do(m, "back", "", "")
	for _, page := range []*Model{m, opened("text", example.Text)} {
		if got := said(page, "narration"); !strings.HasPrefix(got, "Merge") {
			t.Errorf("%s says %q", page.Fragment(), got)
		}
	}
}

func TestTheLeadingButtonGoesThroughLearnToPractice(t *testing.T) {
	m := opened()
	var path []string
	for press(m, "onward") {
		path = append(path, m.stage().Name)
		if m.player.Moment().Step != 0 || m.player.Playing() || press(m, "onward") {
			t.Fatalf("%s does not wait at its start", m.Fragment())
		}
		do(m, "end", "", "")
	}
	if got := strings.Join(path, " "); got != "why count build codes encode decode predict" {
		t.Errorf("the path is %s", got)
	}
}

func TestThePathGivesNoCodeAway(t *testing.T) {
	m := opened()
	for _, stage := range []string{"count", "build", "codes"} {
		do(m, "onward", "stage="+stage, "")
		if got := said(m, "codes"); strings.Contains(got, "0") || strings.Contains(got, "23") {
			t.Errorf("on the path, %s shows %q", stage, got)
		}
	}
	do(m, "end", "", "")
	atEnd := said(m, "codes")
	do(m, "set", "stage=count&step=0", "")
	for _, got := range []string{atEnd, said(m, "codes")} {
		if !strings.Contains(got, "1101") || !strings.Contains(got, "23") {
			t.Errorf("the codes are missing from %q", got)
		}
	}
}

func TestALessonOpensOnItsOwnInputUntilOneIsBrought(t *testing.T) {
	stage := &lesson.Stage{
		Name:    "own",
		Opening: func(link.Link) link.Link { return link.Of("text", "showcase") },
		Open:    func(lesson.Setup) (lesson.Scene, error) { return spy{}, nil },
	}
	addStage(t, stage)
	for _, c := range []struct {
		start, then, want string
	}{
		{"stage=own", "", "showcase"},
		{"", "stage=own", "showcase"},
		{"stage=own", "stage=build", example.Text},
		{"stage=own&text=ABRACADABRA", "", example.Text},
		{"text=ABRACADABRA", "stage=own", example.Text},
		{"", "text=mine&stage=own", "mine"},
	} {
		m := finish(New(c.start, nil))
		do(m, "set", c.then, "")
		if got := m.pipeline.Shown().Source.Typed(); got != c.want {
			t.Errorf("%q then %q shows %q, want %q", c.start, c.then, got, c.want)
		}
	}
}

func TestEveryTermHasItsEntry(t *testing.T) {
	var document strings.Builder
	if err := Document(&document, Assets{}); err != nil {
		t.Fatal(err)
	}
	var used []string
	for _, glob := range []string{"internal/*/*.go", "internal/lesson/*/*.go", "internal/lesson/*/*/*.go"} {
		used = append(used, matches(t, glob, `\bTerm\("[^"]*", "([^"]*)"\)`)...)
	}
	for _, entry := range used {
		if !strings.Contains(document.String(), `id="term-`+entry+`"`) {
			t.Errorf("the glossary lacks %q", entry)
		}
	}
	for _, entry := range []string{"bit", "code", "tree", "utf-8", "entropy", "heap"} {
		if !strings.Contains(document.String(), `data-arg="term-`+entry+`"`) {
			t.Errorf("the first screen does not link to %q", entry)
		}
	}
}
