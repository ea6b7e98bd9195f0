package programs

import (
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
)

// Copy is what the Copy button sends. The stage answers it with Source.
const Copy = action.OfStage + "copy-program"

// LanguageKey is the link key that holds the language on show.
const LanguageKey = "lang"

// Notice says that a language is unknown, or returns "".
func Notice(language string) string {
	if language == "" || dialectOf(language) != nil {
		return ""
	}
	return "There is no program in “" + words.Shorten(language, 20) + "”, so the pseudocode is shown."
}

// Panel shows the pseudocode or the program in a language, with the lines lit
// that do the work of the pseudocode's lines numbered lit.
func Panel(language string, run *coding.Run, pseudocode []string, lit []int) g.Node {
	d := dialectOf(language)
	if d == nil {
		return g.Group{heading(""), view.Program(pseudocode, lit)}
	}
	in, remark := fit(run.Input)
	match := view.Set(key.Ties, d.rule, key.Order, "", key.Zero, "", key.Tree, "")
	return g.Group{heading(language), d.listing(d.write(in), lit),
		g.If(remark != "", h.P(h.Class("remark"), g.Text(remark))),
		g.If(!d.follows(run), h.P(h.Class("remark"), view.Hook("program-rule"),
			view.Say("The page follows another rule. {}", view.Link("Match this program", match))))}
}

func heading(language string) g.Node {
	options := []view.Option{{Text: "Pseudocode"}}
	for _, d := range dialects {
		options = append(options, view.Option{Value: d.key, Text: d.title})
	}
	copyButton := view.Button("Copy", h.ID("copy-program"), h.Aria("label", "Copy the program"), view.Do(Copy, ""))
	return h.Div(h.ID("program-heading"), h.H2(g.Text("Algorithm")),
		g.If(language != "", copyButton),
		view.Select(language, options, h.ID("language"), h.Aria("label", "Language"),
			view.OnInput(action.Pick, LanguageKey)))
}

// listing draws the lines in a box that scrolls to the last lit one.
func (d *dialect) listing(lines []line, lit []int) g.Node {
	items, follow := make(g.Group, len(lines)), ""
	for i, l := range lines {
		id, now := d.key+"-line-"+strconv.Itoa(i), slices.Contains(lit, l.step)
		if now {
			follow = id
		}
		items[i] = h.Li(h.ID(id), g.If(now, h.Aria("current", "step")), g.If(isComment(l.text), h.Class("comment")),
			g.Text(l.text))
	}
	return h.Div(h.ID("listing"), h.Role("region"), h.Aria("label", "The program in "+d.title), h.TabIndex("0"),
		h.Data("follow", follow), h.Ol(h.Class("program"), g.Attr("translate", "no"), items))
}

func isComment(text string) bool {
	text = strings.TrimSpace(text)
	return strings.HasPrefix(text, "//") || strings.HasPrefix(text, "# ")
}

// follows reports whether the page builds its tree by the program's rule.
func (d *dialect) follows(run *coding.Run) bool {
	return !run.Own && run.Rule.Ties == d.ties && !run.Rule.ZeroSecond && slices.IsSorted(run.Rule.Line)
}
