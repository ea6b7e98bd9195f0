package app

import (
	"strings"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/source"
	"huffman-tutor/app/internal/table"
)

// openSaved opens a file as a table if this page exported it, and reports whether it did.
func (m *Model) openSaved(f *file) bool {
	if !table.IsSaved(f.Data) {
		return false
	}
	m.keepDrafts()
	m.set(link.Of("table", strings.ReplaceAll(strings.TrimPrefix(f.Data, "\ufeff"), "\r\n", "\n"), "message", ""))
	m.restoreCodes("“" + f.Name + "” is a code table, so it is read as one and not as text.")
	return true
}

// restoreCodes chooses the rule or the tree that gives an exported table its codes again.
func (m *Model) restoreCodes(notice string) {
	r := recipe{link: m.wanted}
	if !table.IsSaved(r.link.Get("table")) {
		return
	}
	m.start(func(paced pace.Pace) func() {
		keys, remark := link.Link{}, ""
		if got, err := r.readTable(paced); err == nil { // or else reading it again shows the error
			keys, remark = keysFor(got.input, strings.Join(table.SavedCodes(r.link.Get("table"), paced), "."), r.link, paced)
		}
		return func() {
			m.set(keys)
			m.notices = []string{notice, remark}
		}
	})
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
	for i, keys := range rules {
		run, _, err := recipe{link: keys}.code(in, paced)
		if err != nil || coding.TreeKey(run.Tree) != codes {
			continue
		}
		if i == 0 {
			return link.Link{}, ""
		}
		return link.Of("ties", keys.Get("ties"), "order", keys.Get("order"), "zero", keys.Get("zero")), "The options were changed to give the table’s codes."
	}
	if _, err := coding.Adopt(in, codes, paced); err != nil {
		return link.Link{}, "Huffman’s algorithm does not build the table’s codes from its weights, so the page shows its own."
	}
	return link.Of("tree", codes), ""
}
