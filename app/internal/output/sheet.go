package output

import (
	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/columns"
	"huffman-tutor/app/internal/effect"
	"huffman-tutor/app/internal/export"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/view"
)

func printSheet(s Subject, _ pace.Pace) Made { return asking(effect.Print, s.Sheet()) }

// Sheet returns the markup of the stage's own pages or else the worked solution, or "" if there is nothing to solve.
func (s Subject) Sheet() string {
	printer, prints := s.Scene.(lesson.Printer)
	if prints {
		return printer.Sheet()
	}
	if s.Run == nil {
		return ""
	}
	if s.Run.Given != nil {
		return view.Markup(export.GivenSheet(s.Run))
	}
	rule := "Rule: " + coding.DescribeRule(s.Keys) + "."
	if s.Run.Own {
		rule = "The tree is your own."
	}
	setup := lesson.Setup{Run: s.Run, Link: s.Keys.Only(columns.Key), Pace: pace.Unhurried}
	build, _ := s.Build.Open(setup) // only a pace can make it fail
	return view.Markup(export.Sheet(s.Run, build, rule))
}
