package learn

import (
	"time"

	g "maragu.dev/gomponents"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
	"huffman-tutor/codec"
)

var countProgram = []string{
	"start with no counts",
	"for each symbol in the text:",
	"  if it is new: count ← 0",
	"  count ← count + 1",
}

// In count, a step reads one symbol of the text.
type count struct {
	*coding.Run
	tally *coding.Tally
}

func openCount(setup lesson.Setup) (lesson.Scene, error) {
	if setup.Run.Table != nil {
		return weigh{setup.Run}, nil
	}
	tally, err := coding.NewTally(setup.Run.Input, setup.Pace)
	return count{setup.Run, tally}, err
}

func (c count) Timeline() lesson.Timeline {
	return lesson.Timeline{Steps: c.Text.Len(), Noun: "Symbol", Beat: 500 * time.Millisecond}
}

func (c count) Frame(at lesson.Moment, screen *view.Screen) lesson.Frame {
	counts, current := c.tally.Upto(at.Step), -1
	frame := lesson.Frame{Program: countProgram, Lines: []int{0}}
	frame.Codes.Undecided = c.Tree.Depth
	frame.Say = view.Say("Start by counting how often each symbol occurs in the text, which is {} long.{}",
		words.Count(c.StoredLength(), "symbol"), view.When(c.HasEnd(), " The end symbol follows it, and counts once."))
	frame.Why = view.Say("The counts are all that Huffman's method needs: " +
		"the order of the symbols plays no part in the size.")
	if at.Step > 0 {
		current = c.Text.At(at.Step - 1)
		frame.Codes.Now, frame.Codes.Follow = func(symbol int) bool { return symbol == current }, []int{current}
		frame.Say, frame.Lines = c.counted(at.Step, screen.Chip(c, current), int(counts[current]))
		frame.Why = view.Say("The more often a symbol occurs, the more a short code for it saves.")
	}
	if at.Step == c.Text.Len() {
		top := c.Heaviest[0]
		frame.Why = view.Say("All counted: {} distinct, and none is more frequent than {} ({}). "+
			"These counts are the {} for building the tree.",
			len(c.Symbols), screen.Chip(c, top), c.Exact(c.Weights[top]), view.Term("weights", "weight"))
		if len(c.Symbols) == 1 {
			frame.Why = view.Say("All counted: {} ({}) is the only symbol.", screen.Chip(c, top), c.Exact(c.Weights[top]))
		}
	}
	strip := lesson.TextStrip(c.Run, at.Step, screen.Width())
	strip.Lines = 3
	// On the final scale, the first pages of a book would raise no bar by a pixel.
	final := c.Weights[c.Heaviest[0]].Over(codec.Whole(1))
	scale := min(final, max(8, 2*final*float64(at.Step)/float64(c.Text.Len())))
	frame.Picture = g.Group{screen.Strip(strip), bars(screen, c.Run, current, func(symbol int) (float64, string) {
		n := float64(counts[symbol])
		return min(n/scale, 1), view.When(n > 0, words.Brief(n))
	})}
	return frame
}

func (c count) counted(step int, symbol g.Node, times int) (g.Node, []int) {
	if times == 1 {
		return view.Say("Symbol {} is {}, which is new: its count starts at {}.", step, symbol, view.Strong(1)), []int{2, 3}
	}
	return view.Say("Symbol {} is {} again: its count goes up to {}.", step, symbol, view.Strong(times)), []int{3}
}
