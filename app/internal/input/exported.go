package input

import (
	"strings"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/source"
	"huffman-tutor/app/internal/table"
)

// looksExported reports whether a file starts like an exported code table, in whatever encoding it was saved again.
// That start is ASCII, so wider encodings only add a mark and zeros to it.
func looksExported(data string) bool {
	start := strings.ReplaceAll(data[:min(len(data), 2048)], "\x00", "")
	return table.IsSaved(strings.TrimPrefix(strings.TrimPrefix(start, "\xff\xfe"), "\xfe\xff"))
}

// takeExported opens a code table that this page exported.
func (in *Input) takeExported(found contents, rule link.Link) Change {
	keys := found.tableKeys()
	if found.chosen == "" { // or else the table is on show already, and the message is meant for it
		keys = keys.With(key.Message, "")
	}
	change := in.change(keys)
	change.Later = in.source.restoreCodes(rule, found.is("a code table")+", so it is read as one and not as text.")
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
			s.addEnd(&got)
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
	_, err := coding.Adopt(in, codes, paced)
	if err != nil {
		return link.Link{}, "Huffman’s algorithm does not build the table’s codes from its weights, " +
			"so the page shows its own."
	}
	return link.Of(key.Tree, codes), ""
}
