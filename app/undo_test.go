package app

import (
	"strings"
	"testing"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/example"
)

func TestWhateverReplacesInputCanBeUndone(t *testing.T) {
	for name, replace := range map[string]func(*Model){
		"an example":   func(m *Model) { do(m, "set", example.All[1].Keys.String(), "") },
		"a table":      func(m *Model) { do(m, "set", "table=a+1,b+2", "") },
		"a file":       func(m *Model) { openNamed(m, "name", "xyz") },
		"an export":    func(m *Model) { openNamed(m, "codes", exported(opened("ties", "leaf"), "csv")) },
		"a long paste": func(m *Model) { do(m, "paste", "all", strings.Repeat("ab", 500)) },
		"a link":       func(m *Model) { do(m, "open", "", "text=other&stage=decode") },
		"a bare link":  func(m *Model) { do(m, "open", "", "stage=decode") },
	} {
		m := opened("text", "min", "stage", "decode")
		do(m, "edit", "", "mine")
		do(m, "type", "bits", "0110")
		before := m.Fragment()
		if press(m, "undo") {
			t.Fatal("typing is the field's to undo")
		}
		replace(m)
		after := m.state()
		if !press(m, "undo") || m.Fragment() != before || press(m, "undo") {
			t.Errorf("%s: undone to %.80s, want %s", name, m.Fragment(), before)
		}
		do(m, "redo", "", "")
		if !m.state().Equal(after) {
			t.Errorf("%s: redone to %.80s, want %.80s", name, m.state(), after)
		}
	}
}

func TestUndoLosesNoTyping(t *testing.T) {
	m := opened("text", "first")
	do(m, "set", "text=second", "")
	do(m, "edit", "", "second, edited")
	press(m, "undo")
	if !strings.Contains(region(m, "source"), "Redo") {
		t.Error("no Redo is offered")
	}
	do(m, "redo", "", "")
	if got := m.input.Source().Typed(); got != "second, edited" {
		t.Errorf("redone to %q", got)
	}
}

func TestUndoLeavesLaterWorkInOtherStages(t *testing.T) {
	m := opened("text", "first")
	do(m, "set", "text=second", "")
	do(m, "set", "stage=check&answer=mine", "")
	press(m, "undo")
	if got := m.Fragment(); got != "text=first&stage=check&step=end&answer=mine" {
		t.Errorf("undone to %s", got)
	}
}

func TestTypedTextOutlastsLargeFiles(t *testing.T) {
	m := opened("text", "mine")
	for _, letter := range []string{"a", "b", "c"} {
		openNamed(m, letter, strings.Repeat(letter, 1<<20+1))
	}
	var path []string
	for press(m, "undo") {
		path = append(path, m.input.Source().Bytes()[:4])
	}
	if got := strings.Join(path, " "); got != "bbbb mine" {
		t.Errorf("undo leads through %s", got)
	}
}

func TestTypingOverAFoldedTextCanBeUndone(t *testing.T) {
	long := strings.Repeat("ab", 5000)
	m := opened("text", long)
	do(m, "edit", "all", "x")
	if !press(m, "undo") || m.input.Source().Typed() != long {
		t.Errorf("undone to %.20q", m.input.Source().Typed())
	}
}

func TestUndoBringsBackTheColumnsThatTheGridDrops(t *testing.T) {
	const typed = "letter,english,french\na,8,7\nb,2,3"
	m := opened("table", typed)
	do(m, string(action.GridWeight), "0", "9")
	do(m, string(action.GridWeight), "0", "95")
	if !press(m, "undo") || m.input.Source().Typed() != typed {
		t.Errorf("undone to %q", m.input.Source().Typed())
	}
}

func TestUndoBringsBackADraftOfTheOtherKind(t *testing.T) {
	m := opened("table", "mine 1, yours 2")
	do(m, "kind", "text", "")
	do(m, "set", "table=a+1,b+2", "")
	press(m, "undo")
	do(m, "kind", "table", "")
	if got := m.input.Source().Typed(); got != "mine 1, yours 2" {
		t.Errorf("the table is %q", got)
	}
}
