package radix

import (
	"slices"

	g "maragu.dev/gomponents"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
	"huffman-tutor/codec/radix"
)

// mostSent is how many symbols of a text are decoded.
const mostSent = 16

// A message is a few symbols in code.
type message struct {
	symbols []int
	digits  string
	// nodes holds the node that each digit leads the decoder to.
	nodes []int
}

// newMessage encodes the start of the text or, for a table without a message, its heaviest symbols and its lightest.
func newMessage(run *coding.Run, tree *radix.Tree) message {
	m := message{symbols: run.Text.Read(nil, 0, mostSent)}
	if len(m.symbols) == 0 {
		last := len(run.Heaviest) - 1
		m.symbols = slices.Concat(run.Heaviest[:min(last, 5)], run.Heaviest[last:])
	}
	for _, symbol := range m.symbols {
		m.digits += tree.Code(symbol)
	}
	node := tree.Root()
	for _, digit := range m.digits {
		node = tree.Child(node, int(digit-'0'))
		m.nodes = append(m.nodes, node)
		if tree.IsLeaf(node) {
			node = tree.Root()
		}
	}
	return m
}

// decoding shows the decoder after it has read some digits. At a leaf, the resting beat writes the symbol.
func (s *scene) decoding(read, beat int, screen *view.Screen) lesson.Frame {
	node := s.tree.Root()
	var frame lesson.Frame
	if read > 0 {
		node = s.message.nodes[read-1]
		frame.Codes.Now = s.under(node)
	}
	tree := s.bare(s.tree)
	tree.Paths, tree.Marker, tree.Focus = []int{node}, []int{node}, []int{node}
	written := s.tree.IsLeaf(node) && beat == lesson.Rest
	if written {
		tree.Now, tree.Marker = []int{node}, []int{s.tree.Root()}
		frame.Codes.Follow = []int{node}
	}
	frame.Picture = g.Group{screen.Tree(tree), screen.Tape(s.tape(read, written, screen))}
	frame.Say, frame.Why = s.narrateDigit(read, node, screen)
	return frame
}

// tape groups only the digits already read. written says whether the last of them has given its symbol.
func (s *scene) tape(read int, written bool, screen *view.Screen) view.Tape {
	digits := s.message.digits
	t := view.Tape{Label: "The digits to decode", Length: len(digits), Now: read - 1}
	t.Bit = func(i int) int { return int(digits[i] - '0') }
	t.From, t.To = screen.TapeWindow(max(read-1, 0), t.Length)
	start := 0
	for i, node := range s.message.nodes[:read] {
		end := i + 1
		if s.tree.IsLeaf(node) && (end < read || written) {
			t.Groups = append(t.Groups, view.SymbolGroup(s.run, node, start, end))
			start = end
		}
	}
	if start < read {
		t.Groups = append(t.Groups, view.Group{Start: start, End: read, Symbol: -1, Text: "?", Class: "open"})
	}
	return t
}

func (s *scene) narrateDigit(read, node int, screen *view.Screen) (say, why g.Node) {
	if read == 0 {
		heaviest := s.run.Heaviest[0]
		return view.Say("A code is the digits on the way from the root to a leaf: {} is {}.",
				screen.Chip(s.run, heaviest), view.Code(s.tree.Code(heaviest))),
			view.Say("The tape holds {}, in {}. The decoder starts at the root.",
				s.nameMessage(), words.Count(len(s.message.digits), "digit"))
	}
	digit, path := view.Code(s.message.digits[read-1:read]), view.Code(s.tree.Code(node))
	if !s.tree.IsLeaf(node) {
		return view.Say("Read {} and take that branch.", digit),
			view.Say("{} is not a whole code: {} start with it.", path, words.Count(s.tree.Leaves(node), "code"))
	}
	why = view.Say("No code is the start of another, so the next digit starts again from the root.")
	if read == len(s.message.digits) {
		why = view.Say("That was the last digit, and the message is back: {}.", words.Count(len(s.message.symbols), "symbol"))
	}
	return view.Say("Read {} and reach a leaf: {} is {}.", digit, path, screen.Chip(s.run, node)), why
}

func (s *scene) nameMessage() string {
	switch {
	case s.run.Text.Len() == 0:
		return "a sample of " + words.Count(len(s.message.symbols), "symbol") + " from the table"
	case s.run.Text.Len() > mostSent:
		return view.Sentence("the first {} symbols of the message", mostSent)
	}
	return "the whole message"
}
