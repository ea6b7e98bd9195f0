package learn

import (
	"time"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/view"
)

var weighProgram = []string{
	"for each entry of the table:",
	"  give its symbol that weight",
}

// weigh stands in for count when a table gives the weights. A step takes one entry.
type weigh struct{ *coding.Run }

func (w weigh) Timeline() lesson.Timeline {
	return lesson.Timeline{Steps: len(w.Symbols), Noun: "Symbol", Beat: 800 * time.Millisecond}
}

func (w weigh) Frame(at lesson.Moment, screen *view.Screen) lesson.Frame {
	current := at.Step - 1
	frame := lesson.Frame{Program: weighProgram, Lines: []int{0}}
	frame.Codes.Undecided = w.Tree.Depth
	frame.Say = view.Say("The table gives each symbol its {}, so there is nothing to count.",
		view.Term("weight", "weight"))
	frame.Why = view.Say("Only the ratios matter: counts, probabilities and percentages give the same tree.")
	if at.Step > 0 {
		frame.Lines = []int{1}
		frame.Codes.Now, frame.Codes.Follow = func(symbol int) bool { return symbol == current }, []int{current}
		frame.Say = view.Say("The table gives {} a weight of {}, out of {} in all.",
			screen.Chip(w, current), view.Strong(w.Exact(w.Weights[current])), w.Exact(w.TotalWeight()))
	}
	frame.Picture = bars(screen, w.Run, current, func(symbol int) (float64, string) {
		if symbol > current {
			return 0, ""
		}
		return w.Weights[symbol].Over(w.Weights[w.Heaviest[0]]), w.Brief(w.Weights[symbol])
	})
	return frame
}
