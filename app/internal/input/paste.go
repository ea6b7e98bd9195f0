package input

import "huffman-tutor/app/internal/source"

// pastedCR says that the browser changed the line ends of a paste, where they are symbols.
func (in *Input) pastedCR() Change {
	if in.source.Kind() != Text || in.source.unit() == source.Number || in.refusal != "" {
		return Change{}
	}
	return Change{Notices: []string{
		"The pasted text had carriage returns (CR). Each line end became one line feed (LF). " +
			"To count the CRs too, open the text as a file.",
	}}
}
