package input

import (
	"strings"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/source"
	"huffman-tutor/app/internal/table"
)

// openExported opens a code table that this page exported.
func (in *Input) openExported(file lesson.File, rule link.Link) Change {
	in.keepDrafts()
	typed := strings.ReplaceAll(strings.TrimPrefix(file.Data, "\ufeff"), "\r\n", "\n")
	change := in.change(link.Of(key.Table, typed, key.Message, ""))
	change.Later = in.source.restoreCodes(rule, "“"+file.Name+"” is a code table, so it is read as one and not as text.")
	return change
}

// restoreCodes returns the work of choosing the rule or the tree that gives an exported table
// its codes again. For any other input it returns nil.
func (s Source) restoreCodes(rule link.Link, notice string) func(pace.Pace) func() Change {
	typed := s.Get(key.Table)
	if !table.IsSaved(typed) {
		return nil
	}
	return func(paced pace.Pace) func() Change {
		keys, remark := link.Link{}, ""
		got, err := s.readTable(paced)
		if err == nil { // or else reading it again shows the error
			codes := strings.Join(table.SavedCodes(typed, paced), ".")
			keys, remark = keysFor(got.Input, codes, rule, paced)
		}
		return func() Change { return Change{Keys: keys, Notices: []string{notice, remark}} }
	}
}

// keysFor returns the link keys that give an input the codes of a coding.TreeKey, and a remark on them.
func keysFor(in *source.Input, codes string, current link.Link, paced pace.Pace) (link.Link, string) {
	if codes == "" || len(in.Symbols) == 0 {
		return link.Link{}, ""
	}
	const mostSearched = 2000 // symbols, for trying every rule
	rules := append([]link.Link{coding.RuleKeys(current)}, coding.AllRules()...)
	if len(in.Symbols) > mostSearched {
		rules = rules[:2]
	}
	for i, rule := range rules {
		run, _, err := coding.RunFor(in, rule, paced)
		if err != nil || coding.TreeKey(run.Tree) != codes {
			continue
		}
		if i == 0 {
			return link.Link{}, ""
		}
		defaults := link.Of(key.Ties, "", key.Order, "", key.Zero, "")
		return defaults.Merged(rule), "The options were changed to give the table’s codes."
	}
	if _, err := coding.Adopt(in, codes, paced); err != nil {
		return link.Link{}, "Huffman’s algorithm does not build the table’s codes from its weights, so the page shows its own."
	}
	return link.Of(key.Tree, codes), ""
}
