package e2e

import (
	"os"
	"testing"
)

func TestDocumentsAndTableFiles(t *testing.T) {
	t.Parallel()
	p := open(t, "")
	bring := func(p *page, name string) {
		data, err := os.ReadFile("../../app/internal/input/testdata/" + name)
		if err != nil {
			t.Fatal(err)
		}
		p.openFile(name, string(data))
	}
	bring(p, "text.docx")
	equal(t, "Word", p.counts(), map[string]string{"A": "5", "B": "2", "R": "2", "C": "1", "D": "1"})
	bring(p, "text.rtf")
	p.says(hook("error"), "RTF")
	p.click(hook("offer"))
	p.says(hook("notice"), "Each byte")
	bring(p, "table.xlsx")
	equal(t, "Excel", p.counts(), map[string]string{"sun": "45", "rain": "12", "fog": "9"})
	p.openFile("table.csv", "\xe9,5\r\n\xf1,2\r\n")
	p.choose("#setting-encoding", "windows-1253")
	equal(t, "Greek", p.counts(), map[string]string{"ι": "5", "ρ": "2"})
}
