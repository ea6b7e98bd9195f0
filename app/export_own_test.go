package app

import (
	"regexp"
	"strings"
	"testing"
)

// handedOver returns the last argument of the effect of a name, and drops all effects.
func handedOver(m *Model, name string) (content string) {
	for _, effect := range m.TakeEffects() {
		if string(effect.Name) == name {
			content = effect.Args[len(effect.Args)-1]
		}
	}
	return content
}

func TestAGivenCodeIsExportedWithoutWeights(t *testing.T) {
	m := opened("codes", "a 0\nb 10\nc 110")
	for name, label := range map[string]string{"dot": `n\d+ \[(?:shape=box, )?label="([a-z\d\\]*)"`, "tikz": `\) \{(.*)\};`} {
		labels := ""
		for _, match := range regexp.MustCompile(label).FindAllStringSubmatch(exported(m, name), -1) {
			labels += match[1]
		}
		if labels != "abc" {
			t.Errorf("the nodes of %s are labelled %q", name, labels)
		}
	}
	do(m, "export", "svg", "")
	drawings := map[string]string{"svg": handedOver(m, "picture"), "print": exported(m, "print")}
	for name, markup := range drawings {
		texts := ""
		for _, match := range regexp.MustCompile(`<text[^>]*>([^<]*)`).FindAllStringSubmatch(markup, -1) {
			texts += match[1]
		}
		// Five edges are taken and one is unused. Any further digit would be a weight.
		bare := strings.NewReplacer("0", "", "1", "").Replace(texts)
		if bare != "abc" || len(texts) != len("abc")+6 {
			t.Errorf("the tree of %s reads %q", name, texts)
		}
	}
	if sheet := drawings["print"]; !strings.Contains(sheet, "<code>110</code>") || strings.Contains(sheet, "<th>Weight") {
		t.Errorf("the sheet is %s", sheet)
	}
}

func TestCheckPrintsTheLearnersCodes(t *testing.T) {
	const class = "name,A,B,C\n<Ann>,0,10,11\nBen,0,01,0111"
	for _, c := range []struct{ answer, key, value, code, says string }{
		{"A 111\nB 0\nC 10", "better", "1", "111", "Not optimal"},
		{"A 0\nB 01\nC 0111", "better", "", "0111", "Not prefix-free"},
		{"A 0101", "better", "", "0101", "No code yet"},
		{class, "student", "", "0111", "&lt;Ann&gt;"},
		{class, "student", "2", "0111", "checked: Ben"},
	} {
		m := opened("text", "AABC", "stage", "check", "answer", c.answer, c.key, c.value)
		sheet := exported(m, "print")
		if !strings.Contains(sheet, "<code>"+c.code+"</code>") || !strings.Contains(sheet, c.says) {
			t.Errorf("%q prints %s", c.answer, sheet)
		}
		m.beforePrint()
		if handedOver(m, "sheet") != sheet {
			t.Errorf("%q: the browser's Print gives another sheet", c.answer)
		}
	}
}
