package lessontest

import (
	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/must"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/source"
	"huffman-tutor/app/internal/table"
	"huffman-tutor/codec"
)

// TextRun codes the characters of a text under the default rule.
func TextRun(text string) *coding.Run {
	return Run(must.Get(source.ReadText(text, source.Char, pace.Unhurried)), codec.Rule{})
}

// TableRun codes a table of weights, as a learner would type it, under the default rule. The message may be empty.
func TableRun(weights, message string) *coding.Run {
	given := must.Get(table.Read(weights, pace.Unhurried))
	return Run(must.Get(source.FromTable(given, message, pace.Unhurried)), codec.Rule{})
}

// Run codes any input under any rule.
func Run(in *source.Input, rule codec.Rule) *coding.Run {
	return must.Get(coding.NewRun(in, rule, pace.Unhurried))
}
