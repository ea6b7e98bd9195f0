package pipeline

import (
	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
)

// compare says what a change of rule did to the tree.
func compare(before, after *coding.Run) string {
	change := func(figure func(*coding.Run) string) string {
		was, is := figure(before), figure(after)
		if was == is {
			return "stays " + is
		}
		return was + " → " + is
	}
	title, write := "Total", lesson.Bits
	if !after.Counted() {
		title, write = "Average", lesson.PerSymbol
	}
	cost := func(run *coding.Run) string { return write(run, run.Tree.TotalBits()) }
	longest := func(run *coding.Run) string { return words.Number(run.Tree.Longest()) }
	variance := func(run *coding.Run) string { return words.Fixed(run.Tree.Variance(), 2) }
	return view.Sentence("{} {} · longest code {} · variance {}", title, change(cost), change(longest), change(variance))
}
