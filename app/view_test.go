package app

import (
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"huffman-tutor/app/internal/example"
	"huffman-tutor/app/internal/lesson/lessontest"
	"huffman-tutor/app/internal/link"
)

var undoButton = regexp.MustCompile(`<button[^>]* id="undo".*?</button>`)

// TestThePastLeavesNoTrace holds a page that has been through many states against one that starts in each.
func TestThePastLeavesNoTrace(t *testing.T) {
	m := finish(New("", nil))
	for _, change := range [][]string{
		{"ties", "leaf"}, {"ties", "python"}, {"order", "symbol"}, {"zero", "second"}, {"unit", "word"}, {"text", example.Paragraph},
		{"stage", "decode"}, {"stage", "exercises"}, {"stage", "check"}, {"stage", "size"}, {"table", example.Table}, {"stage", "build"}, {"ties", "", "order", "", "zero", ""},
	} {
		do(m, "set", link.Of(change...).String(), "")
		fresh := finish(New(m.Fragment(), nil)).View()
		for i, region := range m.View() {
			if region.ID == "messages" { // it says what the change did
				continue
			}
			region.HTML = undoButton.ReplaceAllString(region.HTML, "")
			if diff := cmp.Diff(fresh[i], region); diff != "" {
				t.Errorf("after %v (-fresh +travelled):\n%s", change, diff)
			}
		}
	}
}

func TestEveryControlSendsADeclaredAction(t *testing.T) {
	for _, keys := range [][]string{{"text", example.Paragraph}, {"table", example.Table}, {"name", "n", "file", "x"}} {
		for _, r := range opened(keys...).View() {
			if name := lessontest.UnownedAction(r.HTML); name != "" {
				t.Errorf("%s: %s", r.ID, name)
			}
		}
	}
}

func TestCodesThatGrowAFileSaveNothing(t *testing.T) {
	everyByte := make([]byte, 256)
	for i := range everyByte {
		everyByte[i] = byte(i)
	}
	m := opened("name", "n", "file", string(everyByte), "encoding", "bytes", "eof", "1")
	for _, r := range m.View() {
		if strings.Contains(r.HTML, "the codes save nothing.") {
			return
		}
	}
	t.Error("the page does not say that the codes save nothing")
}

func TestWhyGivesNoCreditBeforeATry(t *testing.T) {
	for _, r := range opened("text", "ABCD", "stage", "why").View() {
		if strings.Contains(r.HTML, "You found it") {
			t.Errorf("the region %s says that the learner found codes that the page chose", r.ID)
		}
	}
}

func TestRowsOutOfSightFollowAFrameLater(t *testing.T) {
	m := opened()
	m.View()
	do(m, "measure", "codes 311 20 0,picture 940 420 0", "")
	do(m, "paste", "all", "abcdefghijklmnopqrstuvwxyz0123456789")
	rows := func() int { return strings.Count(region(m, "codes"), "data-code=") }
	if first := rows(); !m.Busy() || first < 12 || first >= 36 {
		t.Errorf("at first: busy %v with %d rows", m.Busy(), first)
	}
	do(m, "painted", "", "")
	if m.Busy() || rows() != 36 {
		t.Errorf("afterwards: busy %v with %d rows", m.Busy(), rows())
	}
}

func TestARehearsalChangesNothing(t *testing.T) {
	m := opened("text", "mine")
	before := m.View()
	if cmp.Equal(m.Rehearse(), before) || !cmp.Equal(m.View(), before) || len(m.TakeEffects()) > 0 {
		t.Error("a rehearsal should draw another page, and leave this one")
	}
}
