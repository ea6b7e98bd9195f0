package learn

import (
	"slices"
	"strings"
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/codec"
)

var decodeProgram = []string{
	"node ← root",
	"for each bit:",
	"  node ← left if 0, right if 1",
	"  if node is a leaf:",
	"    write its symbol",
	"    node ← root",
}

// In decode, a step reads one bit. One that reaches a leaf has a second beat, in which the marker
// goes back to the root.
type decode struct {
	*coding.Run
	received
	// separator follows each symbol of the decoded text.
	separator string
}

func openDecode(setup lesson.Setup) (lesson.Scene, error) {
	r, err := receive(setup)
	return decode{setup.Run, r, separator(setup.Run)}, err
}

// A reading is where the decoder stands after some bits.
type reading struct {
	bits int
	// word is the code that the last bit belongs to, and node is where that bit led.
	word coding.Word
	node int
	// written is how many symbols have been written.
	written int
}

func (d decode) read(at lesson.Moment) reading {
	if at.Step == 0 {
		return reading{node: d.Tree.Root()}
	}
	word := d.tape.WordAt(at.Step - 1)
	r := reading{bits: at.Step, word: word, node: d.tape.Follow(word.Start, at.Step), written: word.Index}
	if d.Tree.IsLeaf(r.node) && at.Beat == lesson.Rest {
		r.written++
	}
	return r
}

func (d decode) Timeline() lesson.Timeline {
	return lesson.Timeline{
		Steps: d.tape.Readable(), Noun: "Bit", Beat: 450 * time.Millisecond, Beats: d.beats, Hurries: d.long(),
	}
}

func (d decode) beats(step int) int {
	if d.Tree.IsLeaf(d.read(lesson.Moment{Step: step}).node) {
		return 2
	}
	return 1
}

// long reports whether the bits would take about a minute or more at 1×.
func (d decode) long() bool { return d.tape.Readable() > 100 }

func (d decode) Frame(at lesson.Moment, screen *view.Screen) lesson.Frame {
	r := d.read(at)
	frame := lesson.Frame{Program: d.program(), Lines: []int{2},
		Tools: d.tools(), FieldProblem: d.problem, Notice: d.notice}
	frame.Say, frame.Why = d.say(r, screen), d.why(r, screen)
	tree := bareTree(d.Run)
	node := r.node
	if node == codec.None {
		node = d.tape.Follow(r.word.Start, r.bits-1)
		if d.Given != nil {
			node = lesson.Unused(d.Tree, node)
		}
		tree.Classes = map[int]string{node: "bad"}
	}
	tree.Paths, tree.Marker, tree.Focus = []int{node}, []int{node}, []int{node}
	switch {
	case r.bits == 0:
		frame.Lines = []int{0}
	case r.written > r.word.Index && d.IsEnd(node):
		frame.Lines, tree.Now = []int{4}, []int{node}
	case r.written > r.word.Index:
		frame.Lines, tree.Now, tree.Marker = []int{4, 5}, []int{node}, []int{d.Tree.Root()}
	}
	if r.bits > 0 && r.node != codec.None {
		frame.Codes.Now = func(symbol int) bool { return coding.Below(d.Tree, symbol, node) }
	}
	if d.Tree.IsLeaf(node) {
		frame.Codes.Follow = []int{node}
	}
	frame.Picture = g.Group{screen.Tree(tree), screen.Tape(d.window(r, screen)), d.output(r, screen)}
	return frame
}

// window describes the tape. Only bits already read are grouped: finding the boundaries is the lesson.
func (d decode) window(r reading, screen *view.Screen) view.Tape {
	t := view.Tape{Label: "The bits to decode", Length: d.tape.Bits.Len(),
		Bit: d.tape.Bits.At, Now: r.bits - 1, Click: flipBit, Verb: "Flip"}
	t.Mark = func(i int) string { return view.When(slices.Contains(d.flips, i), "flipped") }
	t.From, t.To = screen.TapeWindow(max(r.bits-1, 0), t.Length)
	for _, word := range d.tape.Across(t.From, t.To) {
		if word.Index < r.written {
			group := view.SymbolGroup(d, word.Symbol, word.Start, word.End)
			group.Class = view.When(d.damaged(word.Index), "bad")
			t.Groups = append(t.Groups, group)
		}
	}
	if r.bits > 0 && r.written == r.word.Index {
		t.Groups = append(t.Groups, view.Group{Start: r.word.Start, End: r.bits, Symbol: -1, Text: "?", Class: "open"})
	}
	return t
}

func (d decode) tools() g.Node { return bitsField(d.typed, d.problem, resetButton(d.tape != d.Tape)) }

func bitsField(typed, problem string, reset g.Node) g.Node {
	const problemID = "own-bits-problem"
	cause, _, _ := strings.Cut(strings.TrimSuffix(problem, hexAdvice), bitsAdvice)
	return h.Div(h.Class("own-bits"),
		h.Input(h.ID("own-bits"), h.Class("bits-field"), h.Type("text"),
			g.Attr("autocapitalize", "off"), g.Attr("autocorrect", "off"), g.Attr("spellcheck", "false"),
			view.Bind(bitsKey, typed), h.Aria("label", "Your own bits"), h.Placeholder("Type your own bits"),
			h.Aria("describedby", problemID), g.If(problem != "", h.Aria("invalid", "true"))),
		reset,
		h.P(h.ID(problemID), h.Span(g.Text(cause))))
}

// resetButton stays when there is nothing to reset, so that it keeps the focus and the field keeps its place.
func resetButton(changed bool) g.Node {
	state := view.Set(bitsKey, "", flipKey, "")
	if !changed {
		state = h.Aria("disabled", "true")
	}
	return view.Button("Reset", h.Aria("label", "Reset to the encoded text"), state)
}
