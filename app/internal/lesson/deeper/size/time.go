package size

import (
	"math/bits"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
)

var (
	timeProgram = []string{
		"count the n symbols     O(n)",
		"heap the σ leaves       O(σ)",
		"repeat σ − 1 times:",
		"  pop two, push one     O(log σ)",
	}
	timeLines = [][]int{{0}, {1}, {2, 3}, {1, 3}} // for each step
)

const pangram = "The quick brown fox jumps over the lazy dog."

// timing sets the work of building with a heap against that of building with a plain list.
type timing struct {
	work
	given          bool // the weights came as a table
	read, distinct int  // n and σ
}

func openTime(s *scene, run *coding.Run, pace pace.Pace) error {
	counted, err := countWork(run, pace)
	t := timing{work: counted, given: run.Table != nil, distinct: len(run.Symbols)}
	if !t.given {
		t.read = run.Text.Len()
	}
	s.question, s.steps, s.frame = "How long does building take?", len(timeLines)-1, t.frame
	return err
}

// scanning is how many comparisons a plain list takes.
// Finding the lightest two of k trees takes (k−1) + (k−2), and those add up to a square.
func (t timing) scanning() int { return (t.distinct - 1) * (t.distinct - 1) }

func (t timing) frame(step int, _ *view.Screen) lesson.Frame {
	most := max(t.read, t.distinct, t.pops, t.comparisons(), t.scanning())
	count := func(line int, title, class string, n int) g.Node {
		return bar(line, step, title, float64(n)/float64(most), class, words.Number(n))
	}
	frame := lesson.Frame{Program: timeProgram, Lines: timeLines[step]}
	frame.Picture = h.Div(h.Class("measures"),
		count(0, "Symbols read, n", "", t.read),
		count(1, "Leaves, σ", "soft", t.distinct),
		count(2, "Pops", "soft", t.pops),
		count(2, "Pushes", "soft", t.pushes),
		count(3, "Heap compares", "strong", t.comparisons()),
		count(3, "List compares", "", t.scanning()))
	frame.Say, frame.Why = t.narrate(step)
	return frame
}

func (t timing) narrate(step int) (say, why g.Node) {
	switch step {
	case 0:
		say = view.Say("Counting reads each symbol of the text once: n = {}.", view.Strong(t.read))
		if t.given {
			say = view.Say("The table gives the weights, so there is nothing to count: n = 0.")
		}
		why = view.Say("This is the only part of building that reads the text.")
	case 1:
		say = view.Say("A {}, which keeps the lightest on top, takes in the σ = {}.",
			view.Term("heap", "heap"), view.Strong(words.Count(t.distinct, "distinct symbol")))
		why = view.Say("Filling its {} takes {}.",
			words.Count(bits.Len(uint(t.distinct)), "level"), words.Count(t.filling, "comparison"))
	case 2:
		say = view.Say("Each merge pops two trees and pushes one, which makes {} in all.",
			view.Strong(words.Count(t.operations(), "heap operation")))
		why = view.Say("Each compares at most twice a level. Here they make {}.", words.Count(t.merging, "comparison"))
	default:
		say = view.Say("Building takes {} time: here {} read, then {} to fill the heap and {} for the {}.",
			view.Strong("O(n + σ log σ)"), words.Count(t.read, "symbol"), words.Count(t.filling, "comparison"),
			t.merging, words.Count(t.operations(), "heap operation"))
		why = t.verdict()
	}
	return say, why
}

func (t timing) verdict() g.Node {
	list := view.Say("Scanning a plain list takes (σ − 1)² = {}.",
		words.Count(t.scanning(), "comparison"))
	if t.comparisons() < t.scanning() {
		return view.Say("{} The heap saves {}.", list, t.scanning()-t.comparisons())
	}
	return view.Say("{} Here the heap saves nothing: {}.", list, lesson.Offer("try a pangram", pangram))
}
