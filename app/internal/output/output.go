// Package output makes the entries of the Export menu out of what is on show.
package output

import (
	"huffman-tutor/app/internal/effect"
	"huffman-tutor/app/internal/export"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/pipeline"
	"huffman-tutor/app/internal/specimen"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/codec"
)

// A Subject is what is on show.
type Subject struct {
	pipeline.Result
	At     lesson.Moment
	Screen *view.Screen
	// Build is the stage whose steps a worked solution lists.
	Build *lesson.Stage
}

// An Output is an entry of the Export menu.
type Output struct {
	Name, Title, Detail string
	// OfPicture is true if it shows the stage's picture. The others are made of the input.
	OfPicture bool

	make func(Subject, pace.Pace) Made
}

// Made is an output that is ready.
type Made struct {
	// Effect hands it to the browser. It is nil if there is nothing to hand over.
	Effect *effect.Effect
	Remark string
}

// Gzip names the output that is the input itself, compressed.
const Gzip = "gzip"

// All lists the outputs.
var All = []Output{
	{"svg", "Picture as SVG", "The picture at this step, sharp at any size.", true, picture("huffman-tree.svg")},
	{"png", "Picture as PNG", "The same picture, for any slide.", true, picture("huffman-tree.png")},
	{"dot", "Tree as DOT", "The whole tree, for Graphviz.", false, download("huffman-tree.dot", export.DOT)},
	{"tikz", "Tree as TikZ", "The whole tree, for LaTeX.", false, tikz},
	{
		"csv", "Codes as CSV", "For a spreadsheet. This page reads it back.",
		false, download("huffman-codes.csv", export.CSV),
	},
	{
		"json", "Codes as JSON", "For a program. This page reads it back.",
		false, download("huffman-codes.json", export.JSON),
	},
	{Gzip, "Input as gzip", "A real .gz file, coded by Huffman's method alone.", false, gzip},
	{
		"print", "Print a worked solution", "Every merge, the codes and the totals. In Check my answer, your own codes.",
		false, printSheet,
	},
}

// Make makes the output of a name. If it is cancelled, its result is not to be used.
func Make(name string, s Subject, paced pace.Pace) Made {
	if s.Run == nil && name != Gzip {
		if s.Input != nil && s.Input.Given != nil {
			return Made{Remark: "Only a prefix-free code can be exported."}
		}
		return Made{Remark: "There is nothing to export yet."}
	}
	for _, o := range All {
		if o.Name == name {
			return o.make(s, paced)
		}
	}
	return Made{}
}

func asking(name effect.Name, args ...string) Made {
	return Made{Effect: &effect.Effect{Name: name, Args: args}}
}

// tree returns the tree whose codes the stage lists.
func (s Subject) tree() *codec.Tree {
	if s.Scene == nil {
		return s.Run.Tree
	}
	if own := s.Scene.Frame(s.At, s.Screen).Codes.Tree; own != nil {
		return own
	}
	return s.Run.Tree
}

func download(file string, format export.Format) func(Subject, pace.Pace) Made {
	return func(s Subject, paced pace.Pace) Made {
		text, _ := format(s.Run.Input, s.tree(), paced) // it fails only when cancelled
		return asking(effect.Download, file, text)
	}
}

func tikz(s Subject, paced pace.Pace) Made {
	made := download("huffman-tree.tex", export.TikZ)(s, paced)
	if len(s.Run.Symbols) > export.MostForTeX {
		made.Remark = "A tree this large may be too much for pdflatex. DOT has no such limit."
	}
	return made
}

func gzip(s Subject, paced pace.Pace) Made {
	name := "huffman.gz"
	if s.Source.IsFile() {
		name = s.Source.File().Name + ".gz"
	}
	made := asking(effect.Download, name)
	made.Effect.Data = []string{specimen.Gzip(s.Source.Bytes(), paced)}
	return made
}
