package view

import (
	"cmp"
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/source"
	"huffman-tutor/app/internal/words"
)

// Decimal writes x as a plain decimal number, for programs.
func Decimal(x float64) string { return strconv.FormatFloat(x, 'f', -1, 64) }

// SummaryData gives the figures of a run to outside scripts. The run may be nil.
func SummaryData(run *coding.Run) g.Node {
	symbols, distinct, total, average, entropy := "0", "0", "0", "0", "0"
	if run != nil {
		symbols = run.Plain(run.Tree.Weight(run.Tree.Root()))
		distinct = strconv.Itoa(len(run.Symbols))
		total = run.Plain(run.Tree.TotalBits())
		average, entropy = Decimal(run.Tree.Average()), Decimal(run.Tree.Entropy())
	}
	return g.Group{Hook("summary"), h.Data("symbols", symbols), h.Data("distinct", distinct),
		h.Data("bits", total), h.Data("average", average), h.Data("entropy", entropy)}
}

// GivenSummary describes a code without weights, which has no sizes to compare.
func GivenSummary(in *source.Input) g.Node {
	shortest, longest := slices.Min(in.Given.Lengths), slices.Max(in.Given.Lengths)
	lengths := When(shortest < longest, words.Number(shortest)+" to ") + words.Count(longest, "bit")
	return g.Group{
		Hook("summary"), h.Data("distinct", strconv.Itoa(len(in.Symbols))),
		h.P(Strong(words.Count(len(in.Symbols), "code")), g.Text(" of "+lengths)),
		h.P(h.Class("remark"), g.Text("Without weights there are no sizes to compare.")),
	}
}

// Summary compares the size of a text with the size of its code.
func Summary(run *coding.Run) g.Node {
	if run.Table != nil {
		return averages(run)
	}
	plain, coded := 8*run.Bytes, run.Tape.Bits.Len()
	whole := coded + run.TableBits
	title := Say("{} text", Term("UTF-8", "utf-8"))
	switch run.Unit {
	case source.Byte:
		title = g.Text("Plain bytes")
	case source.Number:
		title = Say("{} digits", Term("UTF-8", "utf-8"))
	}
	row := func(title any, class string, size int) g.Node {
		return SizeRow(title, float64(size)/float64(max(plain, whole)), class, words.Count(size, "bit"))
	}
	return g.Group{
		h.Div(h.Class("sizes"),
			row(title, "", plain),
			row(Say("Huffman + {}", Term("table", "table")), "soft", whole),
			row("Huffman alone", "strong", coded)),
		g.If(whole > plain, whyLarger(run, plain-coded)),
	}
}

// whyLarger explains a code that, with its table, is larger than what it codes.
func whyLarger(run *coding.Run, saved int) g.Node {
	gain := "nothing"
	if saved > 0 {
		gain = "only " + words.Number(saved)
	}
	return h.P(h.Class("remark"),
		Say("Larger than the {}: listing the codes for a decoder takes {}, and the codes save {}.",
			cmp.Or(When(run.Unit == source.Number, "digits"), "text"), words.Count(run.TableBits, "bit"), gain))
}

// averages compares bits a symbol, for a table has no text to measure.
func averages(run *coding.Run) g.Node {
	fixed := float64(run.FixedLength())
	row := func(title any, class string, average float64) g.Node {
		return SizeRow(title, average/max(fixed, run.Tree.Average()), class, words.Rounded(average, 2)+" bits each")
	}
	return h.Div(h.Class("sizes"), row("Fixed length", "", fixed),
		row("Huffman", "strong", run.Tree.Average()), row(Term("Entropy", "entropy"), "soft", run.Tree.Entropy()))
}

// SizeRow is one bar in an element of class "sizes". Its title is a node or text.
func SizeRow(title any, share float64, class, figure string) g.Node {
	return g.Group{h.Span(phrase(title)), Bar(share, class), Strong(figure)}
}
