package problem

import "huffman-tutor/app/internal/view"

// Levels lists the levels, by their values in links.
var Levels = []view.Option{{Value: "1", Text: "Easy"}, {Value: "2", Text: "Medium"}, {Value: "3", Text: "Hard"}}

// Topics lists the kinds with their titles. The first is Mixed.
var Topics = []view.Option{
	topic(Mixed, "Mixed topics"),
	topic(Encode, "Encode"),
	topic(Decode, "Decode"),
	topic(Build, "Build a code"),
	topic(Total, "Total length"),
	topic(Average, "Average length"),
	topic(Saving, "Saving"),
	topic(Prefix, "Prefix-free?"),
	topic(Huffman, "Huffman code?"),
	topic(Concept, "Concepts"),
	topic(Kraft, "Kraft's sum"),
	topic(Canonical, "Canonical code"),
	topic(Ternary, "Ternary code"),
}

func topic(kind Kind, title string) view.Option { return view.Option{Value: string(kind), Text: title} }

// Title returns the title of a kind, or "" if there is no such kind.
func (k Kind) Title() string {
	for _, t := range Topics {
		if t.Value == string(k) {
			return t.Text
		}
	}
	return ""
}
