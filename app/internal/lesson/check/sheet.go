package check

import (
	g "maragu.dev/gomponents"

	"huffman-tutor/app/internal/export"
	"huffman-tutor/app/internal/view"
)

func (c *check) checked() export.Checked {
	return export.Checked{Name: c.name, Verdict: c.title(), Remark: c.remark(), Codes: c.codes}
}

// Sheet prints the learner's own codes, even while the improved tree is on show.
func (c *check) Sheet() string {
	checked := c.checked()
	if c.verdict.Kind != "" {
		own := *c
		own.better = false
		f := own.find(view.NewScreen())
		checked.Reasons, checked.Tree = []g.Node{f.say, f.why}, &f.tree
	}
	return view.Markup(export.CheckedSheet(c.Run, checked))
}

// Sheet prints the list, or the one answer that is open.
func (c *class) Sheet() string {
	if c.opened != nil {
		return c.opened.Sheet()
	}
	all := make([]export.Checked, len(c.students))
	for i, student := range c.students {
		all[i] = student.checked()
	}
	return view.Markup(export.ClassSheet(c.Run, view.Say("{} {}", c.notice, c.tally()), all))
}
