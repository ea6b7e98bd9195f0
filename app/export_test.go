package app

import (
	"strconv"
	"strings"
	"testing"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/example"
)

// exported returns the content that an export hands to the browser.
func exported(m *Model, name string) string {
	do(m, "export", name, "")
	for _, effect := range m.TakeEffects() {
		if effect.Name == "download" || effect.Name == "print" {
			return effect.Args[len(effect.Args)-1]
		}
	}
	return ""
}

func openNamed(m *Model, name, data string) {
	do(m, "choose", name, "")
	do(m, "file", name, data)
}

func TestExportedCodesComeBack(t *testing.T) {
	sources := []*Model{opened("text", example.Text, "tree", "1.01.000.0010.0011")}
	for _, keys := range coding.AllRules() {
		sources = append(sources, finish(New(keys.With("text", "a bb cc =\x00 é total").String(), nil)))
	}
	for _, from := range sources {
		for _, format := range []string{"csv", "json"} {
			text, picked, pasted := exported(from, format), opened("text", "mine", "zero", "second"), opened("table", "a 1")
			openNamed(picked, "codes", text)
			do(pasted, "edit", "all", text)
			for _, m := range []*Model{picked, pasted} {
				if got, want := coding.TreeKey(m.pipeline.Shown().Run.Tree), coding.TreeKey(from.pipeline.Shown().Run.Tree); got != want {
					t.Errorf("%s of %s: codes %s, want %s", format, from.Fragment(), got, want)
				}
			}
			if messages := region(picked, "messages"); !strings.Contains(messages, "is a code table") {
				t.Errorf("no notice in %s", messages)
			}
			if do(picked, "kind", "text", ""); picked.input.Source().Typed() != "mine" {
				t.Errorf("the text became %q", picked.input.Source().Typed())
			}
		}
	}
}

func TestCodesThatCannotComeBackAreReported(t *testing.T) {
	for text, want := range map[string]string{
		"symbol,weight,code,length\na,9,00,2\nb,1,01,2\nc,1,1,1": "does not build the table’s codes",
		`{"format": "huffman-tutor-codes", "version": 2}`:        "version 2",
	} {
		m := opened()
		if openNamed(m, "codes", text); !strings.Contains(region(m, "messages"), want) {
			t.Errorf("no %q in %s", want, region(m, "messages"))
		}
	}
}

func TestTheSheetHoldsEveryMergeOrSaysSo(t *testing.T) {
	for _, c := range []struct {
		symbols, steps, pictures, rows int
		cut                            bool
	}{{1, 1, 1, 2, false}, {16, 16, 16, 17, false}, {40, 40, 1, 41, false}, {41, 0, 1, 41 + 42, false}, {2500, 0, 1, 2 * 2001, true}} {
		var rows strings.Builder
		for i := range c.symbols {
			rows.WriteString("s" + strconv.Itoa(i) + ": 1\n")
		}
		sheet, figures, _ := strings.Cut(exported(opened("table", rows.String()), "print"), "Figures, without")
		if !strings.Contains(figures, "Redundancy") {
			t.Errorf("%+v: the figures are missing", c)
		}
		steps, pictures, lines := strings.Count(sheet, `class="step"`), strings.Count(sheet, "<svg"), strings.Count(sheet, "<tr>")
		if steps != c.steps || pictures != c.pictures || lines != c.rows || strings.Contains(sheet, "Only the first") != c.cut {
			t.Errorf("%+v: got %d steps, %d pictures, %d rows", c, steps, pictures, lines)
		}
	}
}
