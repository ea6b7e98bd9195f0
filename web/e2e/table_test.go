package e2e

import (
	"encoding/json"
	"math"
	"strconv"
	"testing"
)

func TestTableCases(t *testing.T) {
	t.Parallel()
	var cases []struct {
		Name, Error string
		Link        struct{ Table string }
		Bits        float64
		Codes       map[string]string
	}
	if err := json.Unmarshal([]byte(readFile(t, moduleRoot+"/app/internal/table/testdata/tables.json")), &cases); err != nil || len(cases) == 0 {
		t.Fatalf("read %d cases: %v", len(cases), err)
	}
	p := open(t, "")
	for _, c := range cases {
		p.part(c.Name, func(t *testing.T, p *page) {
			p.visit("table", c.Link.Table)
			equal(t, "refused", p.text(hook("error")) != "", c.Error != "")
			if c.Error != "" {
				return
			}
			equal(t, "codes", p.codes(), c.Codes)
			if bits, err := strconv.ParseFloat(p.figure("bits"), 64); err != nil || math.Abs(bits/c.Bits-1) > 1e-12 {
				t.Errorf("data-bits is %s, want %v", p.figure("bits"), c.Bits)
			}
		})
	}
}

func TestTable(t *testing.T) {
	t.Parallel()
	p := open(t, "")
	p.part("switching keeps both inputs", func(t *testing.T, p *page) {
		p.click("#kind-table")
		equal(t, "the text's counts", p.counts(), map[string]string{"A": "5", "B": "2", "R": "2", "C": "1", "D": "1"})
		p.fill(hook("input"), "a 5\nb 2\nc 1")
		p.click("#kind-text")
		equal(t, "text", p.value(hook("input")), classic)
		p.click("#kind-table")
		equal(t, "table", p.value(hook("input")), "a 5\nb 2\nc 1")
	})
	p.part("a mistake keeps the last tree", func(t *testing.T, p *page) {
		p.fill(hook("input"), "a 5\nb -2\nc 1")
		p.says(hook("error"), "2", "negative")
		equal(t, "bits", p.figure("bits"), "11")
	})
	p.part("the grid edits the table", func(t *testing.T, p *page) {
		p.visit("table", "a=5 b=2 c=1")
		p.fill("#grid-weight-1", "")
		p.typeText("70")
		p.fill("#grid-symbol-3", "space")
		p.fill("#grid-weight-3", "4")
		equal(t, "counts", p.counts(), map[string]string{"a": "5", "b": "70", "c": "1", " ": "4"})
	})
	p.part("a message is encoded and decoded", func(t *testing.T, p *page) {
		p.visit("table", "a .33, b .33, c .33", "stage", "decode")
		p.says(hook("notice"), "0.99")
		p.fill(hook("message"), "cab")
		equal(t, "bits read", p.step(), 5)
		equal(t, "decoded", p.decoded(), "cab")
		p.waitForKey("message", "cab")
		p.typeText("z")
		p.says(hook("error"), "z")
	})
	p.part("every stage works without a message", func(t *testing.T, p *page) {
		for _, stage := range pathStages {
			p.visit("table", "a 50%\nb 30%\nc 20%", "stage", stage)
			equal(t, stage, p.text(hook("narration")) != "" && p.figure("bits") == "1.5", true)
		}
	})
	p.part("a file is read as a table", func(t *testing.T, p *page) {
		p.openFile("counts.csv", "\xff\xfex\x00;\x003\x00\r\x00\n\x00\xe9\x00;\x001\x00")
		equal(t, "counts", p.counts(), map[string]string{"x": "3", "é": "1"})
	})
}
