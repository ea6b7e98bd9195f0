package view_test

import (
	"strconv"
	"strings"
	"testing"

	g "maragu.dev/gomponents"

	"huffman-tutor/app/internal/lesson/lessontest"
	"huffman-tutor/app/internal/view"
)

// alphabet returns a text of so many distinct symbols, with counts from 1 to 50.
func alphabet(symbols int) string {
	var text strings.Builder
	for i := range symbols {
		text.WriteString(strings.Repeat(string(rune('!'+i)), 1+i*i%50))
	}
	return text.String()
}

func TestTextStaysTextInRowsAndOptions(t *testing.T) {
	for _, text := range []string{"plain", "<b>", `"`, "'", "&amp;", "a\x00"} {
		escaped := view.Markup(g.Text(text))
		row := view.CodeRow{Weight: text, Code: text, Cells: []view.Cell{{Text: text}}}
		markup := view.Markup(g.Group{
			view.NewScreen().Scroller(view.Scroller{Rows: 1, Row: func(int) view.CodeRow { return row }}),
			view.Select("", []view.Option{{Value: text, Text: text}}),
		})
		for _, want := range []string{
			`data-weight="` + escaped + `" data-code="` + escaped + `"><td>` + escaped + "</td>",
			`<option value="` + escaped + `">` + escaped + "</option>",
		} {
			if !strings.Contains(markup, want) {
				t.Errorf("no %q in %q", want, markup)
			}
		}
	}
}

// BenchmarkCodeTable draws the table at one step after another. 300 rows are the most that are ever drawn.
func BenchmarkCodeTable(b *testing.B) {
	for _, symbols := range []int{30, 90, 300, 5000} {
		b.Run(strconv.Itoa(symbols), func(b *testing.B) {
			run, screen := lessontest.TextRun(alphabet(symbols)), view.NewScreen()
			b.ReportAllocs()
			for step := 0; b.Loop(); step++ {
				codes := view.Codes{Now: func(symbol int) bool { return symbol == step%symbols }}
				screen.List(run, codes)
				view.Markup(screen.CodeTable(run, codes))
			}
		})
	}
}
