package e2e

import (
	"encoding/json"
	"strconv"
	"testing"
)

func (p *page) codes() map[string]string {
	p.t.Helper()
	codes := map[string]string{}
	for _, r := range p.rows() {
		codes[r.Symbol] = r.Code
	}
	return codes
}

func TestTieCases(t *testing.T) {
	t.Parallel()
	var cases []struct {
		Link, Codes map[string]string
		Bits        float64
	}
	if err := json.Unmarshal([]byte(readFile(t, moduleRoot+"/codec/testdata/ties.json")), &cases); err != nil || len(cases) == 0 {
		t.Fatalf("read %d cases: %v", len(cases), err)
	}
	p := open(t, "")
	for i, c := range cases {
		var pairs []string
		for key, value := range c.Link {
			pairs = append(pairs, key, value)
		}
		p.visit(pairs...)
		equal(t, "codes of case "+strconv.Itoa(i), p.codes(), c.Codes)
		equal(t, "notice", p.text(hook("notice")), "")
	}
}

func TestChangingTheRule(t *testing.T) {
	t.Parallel()
	p := open(t, link("step", "2"))
	p.click(hook("narration") + " [data-do=reveal]")
	p.click(".presets button:nth-child(2)")
	p.waitForKey("ties", "leaf")
	equal(t, "step", p.step(), 2)
	// Lengths 1,3,2,4,4 and 1,3,3,3,3 for the counts 5,2,2,1,1.
	p.says(hook("rule-change"), "stays 23 bits", "4 → 3", "1.36 → 0.99")
	p.choose("#setting-zero", "second")
	equal(t, "A", p.codes()["A"], "1")

	p.visit("ties", "nope")
	p.says(hook("notice"), "nope")
	equal(t, "the default's R", p.codes()["R"], "10")
}
