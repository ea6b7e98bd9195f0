package view_test

import (
	"strconv"
	"testing"

	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/lesson/lessontest"
	"huffman-tutor/app/internal/view"
)

// BenchmarkTree draws a tree that fits whole, and one that is folded.
func BenchmarkTree(b *testing.B) {
	for _, symbols := range []int{20, 300} {
		b.Run(strconv.Itoa(symbols), func(b *testing.B) {
			run, screen := lessontest.TextRun(alphabet(symbols)), view.NewScreen()
			b.ReportAllocs()
			for b.Loop() {
				view.Markup(screen.Tree(lesson.WeightedTree(run, run.Tree)))
			}
		})
	}
}
