// Package lookup is the lesson on decoding with a table instead of a walk.
package lookup

import (
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/lesson/given"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
	"huffman-tutor/codec"
)

const (
	widthKey           = "peek"
	usualWidth, widest = 8, 12
	stride             = 2048 // symbols between checkpoints
)

// Stage fills a lookup table from the codes, then races it against the walk.
var Stage = &lesson.Stage{
	Name: "lookup", Title: "Lookup", Question: "How do real decoders avoid the walk?", Keys: []string{widthKey},
	Open: open, OpenCode: given.IfPrefixFree(open),
}

var program = []string{
	"for each code:",
	"  fill entries that start with it",
	"while bits remain:",
	"  entry ← table[next few bits]",
	"  if the code is longer, walk on",
	"  write its symbol",
	"  move on by its length",
}

// A scene has a step for each span of the table, one for each symbol of the text and one to sum up.
type scene struct {
	*coding.Run
	width  int
	notice string
	table  *codec.Table
	spans  []span
	// checkpoints[i] is the table's work on the first i × stride symbols.
	checkpoints []int
}

func open(setup lesson.Setup) (lesson.Scene, error) {
	s := &scene{Run: setup.Run, checkpoints: []int{0}}
	s.width, s.notice = lesson.BitCount(setup.Link, widthKey, widest, min(s.Tree.Longest(), usualWidth))
	s.table = codec.NewTable(s.Tree, s.width)
	s.spans = spans(s.table)
	var symbols []int
	for done := stride; done <= s.Text.Len(); done += stride {
		if err := setup.Pace("Counting the lookups", done, s.Text.Len()); err != nil {
			return nil, err
		}
		symbols = s.Text.Read(symbols[:0], done-stride, done)
		s.checkpoints = append(s.checkpoints, s.checkpoints[done/stride-1]+s.work(symbols))
	}
	return s, nil
}

// work counts one step for each lookup, and one for each bit of a code that the table does not reach.
func (s *scene) work(symbols []int) (steps int) {
	for _, symbol := range symbols {
		steps += 1 + max(s.Tree.Depth(symbol)-s.width, 0)
	}
	return steps
}

func (s *scene) workUpto(n int) int {
	return s.checkpoints[n/stride] + s.work(s.Text.Read(nil, n/stride*stride, n))
}

// word returns the word that a step decodes, or else the nearest one, or none if there is no text.
func (s *scene) word(step int) (word coding.Word) {
	if n := min(step-len(s.spans), s.Text.Len()); n > 0 {
		word = s.Tape.Words(n-1, n)[0]
	}
	return word
}

func (s *scene) Timeline() lesson.Timeline {
	steps := len(s.spans) + s.Text.Len() + 1
	return lesson.Timeline{Steps: steps, Noun: "Step", Beat: 500 * time.Millisecond, Beats: func(step int) int {
		if word := s.word(step); word.End > 0 && step < steps {
			return word.End - word.Start + 1
		}
		return 3
	}}
}

func (s *scene) Frame(at lesson.Moment, screen *view.Screen) lesson.Frame {
	frame := lesson.Frame{Program: program, Notice: s.notice,
		Tools: lesson.BitSlider("Look at", widthKey, s.width, widest)}
	tree, word := lesson.BareTree(s, s.Tree), s.word(at.Step)
	lit, filled, node, walked := span{}, 1<<s.width, s.Tree.Root(), word.End
	switch {
	case at.Step == 0:
		filled, frame.Lines = 0, []int{0}
		frame.Say = view.Say("Make a table with an entry for each of the {} patterns of {}.",
			1<<s.width, words.Count(s.width, "bit"))
		frame.Why = view.Say("The walk decides once for every bit. " +
			"A table can hold the outcome of several decisions, made in advance.")
	case at.Step <= len(s.spans):
		lit = s.spans[at.Step-1]
		filled, node = lit.to, s.fill(&frame, lit, screen)
	case word.End > 0:
		index := s.peek(word.Start)
		s.decode(&frame, word, index, screen)
		if at.Step <= len(s.spans)+s.Text.Len() {
			walked = word.Start + 1 + min(at.Beat, word.End-word.Start-1)
		}
		lit, node = span{index, index + 1}, s.Tape.Follow(word.Start, walked)
		tree.Marker, frame.Codes.Follow = []int{node}, []int{word.Symbol}
	}
	if at.Step > len(s.spans)+s.Text.Len() {
		s.sumUp(&frame)
	}
	if node != s.Tree.Root() {
		frame.Codes.Now = func(symbol int) bool { return coding.Below(s.Tree, symbol, node) }
	}
	tree.Paths, tree.Focus = []int{node}, []int{node}
	frame.Picture = g.Group{h.Div(h.Class("lookup"), s.drawTable(lit, filled, screen), screen.Tree(tree)),
		s.race(word, walked, screen)}
	return frame
}

// fill tells of the entries of one span, and returns the node they lead to.
func (s *scene) fill(frame *lesson.Frame, lit span, screen *view.Screen) int {
	node, length := s.table.Entry(lit.from)
	code := view.Code(s.pattern(lit.from)[:length])
	frame.Lines = []int{1}
	if !s.Tree.IsLeaf(node) {
		frame.Say = view.Say("{} is only the start of {}, so its entry points into the tree.",
			code, words.Count(s.Tree.Leaves(node), "longer code"))
		frame.Why = view.Say("Each extra bit would double the table, " +
			"and a Huffman code gives long codes to the rarest symbols.")
		return node
	}
	frame.Codes.Follow = []int{node}
	frame.Say = view.Say("{} has the code {}, so it fills the {} with those bits.", screen.Chip(s, node), code,
		words.Pick(lit.to-lit.from, "one entry", words.Number(lit.to-lit.from)+" entries that start"))
	frame.Why = view.Say("Whatever follows a code cannot change its meaning, because the code is {}.",
		view.Term("prefix-free", "prefix-free"))
	return node
}

// peek returns the entry for the bits from start on, with zeros for any past the end.
func (s *scene) peek(start int) (index int) {
	for i := start; i < start+s.width; i++ {
		index *= 2
		if i < s.Tape.Bits.Len() {
			index += s.Tape.Bits.At(i)
		}
	}
	return index
}

func (s *scene) decode(frame *lesson.Frame, word coding.Word, index int, screen *view.Screen) {
	length, bits, chip := word.End-word.Start, view.Code(s.pattern(index)), screen.Chip(s, word.Symbol)
	frame.Lines = []int{3, 5, 6}
	frame.Say = view.Say("Look up {}: the entry says {}, so write it and move on {}.",
		bits, chip, words.Count(length, "bit"))
	if length > s.width {
		frame.Lines = []int{3, 4, 5, 6}
		frame.Say = view.Say("Look up {}: the code is longer, so walk {} more to reach {}.",
			bits, words.Count(length-s.width, "bit"), chip)
	}
	frame.Why = view.Say("The walk from the root takes {} to find the same symbol.{}", words.Count(length, "step"),
		view.When(word.Start+s.width > s.Tape.Bits.Len(), " Zeros stand in for the bits past the end."))
}

func (s *scene) sumUp(frame *lesson.Frame) {
	n := s.Text.Len()
	work := s.workUpto(n)
	frame.Lines, frame.Codes.Follow = []int{2}, nil
	frame.Say = view.Say("A table of {} entries decodes {} in {}, where the walk takes {}.",
		1<<s.width, words.Count(n, "symbol"), view.Strong(words.Count(work, "step")), s.Tape.Bits.Len())
	switch {
	case n == 0:
		frame.Say = view.Say("The lookup table is ready: " +
			"type a message in the field “Message”, and it is decoded both ways.")
		frame.Why = nil
	case s.Tree.Longest() == 1:
		frame.Why = view.Say("With codes of one bit there is no walk to save. {}",
			lesson.Offer("Try ABRACADABRA", "ABRACADABRA"))
	case work > n:
		frame.Why = view.Say("That is {} and {} walked in codes too long for the table. "+
			"A wider table walks less, but each bit doubles its size.",
			words.Count(n, "lookup"), words.Count(work-n, "bit"))
	default:
		frame.Why = view.Say("Each symbol takes one lookup: the entry says what to write and how far to move on.")
	}
}

// race shows the bits up to a word, and how many steps each decoder has taken.
func (s *scene) race(word coding.Word, walked int, screen *view.Screen) g.Node {
	total, work := s.Tape.Bits.Len(), 0
	if total == 0 {
		return nil
	}
	tape := view.Tape{Label: "The bits to decode", Length: total, Bit: s.Tape.Bits.At, Now: walked - 1}
	tape.From, tape.To = screen.TapeWindow(word.Start, total)
	if word.End > 0 {
		work = s.workUpto(word.Index + 1)
		tape.Mark = func(i int) string { return view.When(word.Start <= i && i < word.Start+s.width, "peeked") }
		for _, w := range s.Tape.Across(tape.From, min(tape.To, word.End)) {
			tape.Groups = append(tape.Groups, view.SymbolGroup(s, w.Symbol, w.Start, w.End))
		}
	}
	return g.Group{screen.Tape(tape), h.Div(h.Class("sizes lookup-race"),
		view.SizeRow("Table", float64(work)/float64(total), "strong", words.Count(work, "step")),
		view.SizeRow("Walk", float64(walked)/float64(total), "", words.Count(walked, "step")))}
}
