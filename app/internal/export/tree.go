package export

import (
	"strconv"
	"strings"

	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/source"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
	"huffman-tutor/codec"
)

func nodeName(id int) string { return "n" + strconv.Itoa(id) }

// edges writes the edges under a node, 0 first.
func edges(tree *codec.Tree, id int, write func(parent, child, bit string) string) (text string) {
	for bit := range 2 {
		if !tree.IsLeaf(id) && tree.Child(id, bit) != codec.None {
			text += write(nodeName(id), nodeName(tree.Child(id, bit)), strconv.Itoa(bit))
		}
	}
	return text
}

const dotHead = `digraph huffman {
  ordering=out; // keeps 0 on the left
  node [fontname=Helvetica];
  edge [fontname=Helvetica, arrowhead=none];
`

// DOT writes the whole tree for Graphviz.
func DOT(in *source.Input, tree *codec.Tree, pace pace.Pace) (string, error) {
	escaper := strings.NewReplacer(`\`, `\\`, `"`, `\"`, "&", "&amp;") // Graphviz reads HTML's entities in any label
	return join(dotHead, tree.Nodes(), func(id int) string {
		shape, label := "", view.When(in.Given == nil, ungrouped(in.Exact(tree.Weight(id))))
		if tree.IsLeaf(id) {
			shape, label = "shape=box, ", escaper.Replace(in.Label(id))+view.When(label != "", `\n`+label)
		}
		node := "  " + nodeName(id) + " [" + shape + `label="` + label + "\"];\n"
		return node + edges(tree, id, func(parent, child, bit string) string {
			return "  " + parent + " -> " + child + ` [label=" ` + bit + "\"];\n"
		})
	}, "}\n", pace)
}

// MostForTeX is how many symbols a tree can have before pdflatex may run out of memory.
const MostForTeX = 1000

// The TikZ picture's measures, in centimetres. TeX knows no length above 575.
const letterWidth, nodeGap, levelHeight, longestSide = 0.19, 0.45, 1.5, 500

// TikZ writes the whole tree as a LaTeX document. Each leaf has a column to itself, so nothing overlaps.
func TikZ(in *source.Input, tree *codec.Tree, pace pace.Pace) (string, error) {
	xs, width := make([]float64, tree.Nodes()), 0.0
	var order []int // children before their parents
	var err error
	var place func(id, letters int)
	place = func(id, letters int) {
		if err == nil {
			err = pace.Every(64, "Placing the nodes", len(order), len(xs))
		}
		if err != nil {
			return
		}
		weight := len(in.Brief(tree.Weight(id)))
		if tree.IsLeaf(id) {
			column := float64(max(len([]rune(texLabel(in.Label(id)))), weight, letters))*letterWidth + nodeGap
			xs[id], width = width+column/2, width+column
		} else {
			children := 0.0
			for bit := range 2 {
				if child := tree.Child(id, bit); child != codec.None {
					place(child, weight)
					xs[id], children = xs[id]+xs[child], children+1
				}
			}
			xs[id] /= children
		}
		order = append(order, id)
	}
	place(tree.Root(), 0)
	if err != nil {
		return "", err
	}
	scale := min(longestSide/max(width, levelHeight*float64(tree.Longest())), 1)
	return join(strings.ReplaceAll(tikzHead, "SCALE", words.Fixed(scale, 4)), len(order), func(i int) string {
		id := order[i]
		style, label := "branch", view.When(in.Given == nil, texWeight(in.Brief(tree.Weight(id))))
		if tree.IsLeaf(id) {
			style, label = "leaf", texEscaped(texLabel(in.Label(id)))+view.When(label != "", `\\{}`+label)
		}
		at := view.Px(xs[id]) + "," + view.Px(-levelHeight*float64(tree.Depth(id)))
		return `  \node[` + style + "] (" + nodeName(id) + ") at (" + at + ") {" + label + "};\n" +
			edges(tree, id, func(parent, child, bit string) string {
				return `  \draw (` + parent + ".south) -- node[bit] {" + bit + "} (" + child + ".north);\n"
			})
	}, tikzTail, pace)
}

// The page is cut to the picture by hand, for small installations of TeX lack the class "standalone".
const tikzTail = `\end{tikzpicture}
\end{lrbox}
\pdfpagewidth=\dimexpr\wd\tree+8pt\relax \pdfpageheight=\dimexpr\ht\tree+8pt\relax
\hoffset=\dimexpr4pt-1in\relax \voffset=\hoffset
\shipout\box\tree
\end{document}
`

const tikzHead = `% Compile with pdflatex, or copy the tikzpicture into a document that uses tikz.
\documentclass{article}
\usepackage{tikz}
\newsavebox{\tree}
\begin{document}
\begin{lrbox}{\tree}
\begin{tikzpicture}[x=SCALEcm, y=SCALEcm, nodes={scale=SCALE}, font=\ttfamily,
    branch/.style={draw, rounded corners=2mm, minimum size=6mm},
    leaf/.style={draw, fill=black!6, align=center, minimum height=9mm},
    bit/.style={fill=white, inner sep=1pt, font=\ttfamily\footnotesize}]
`

// texWeight sets the sign of a rounded weight as mathematics, for the typewriter font lacks it.
func texWeight(weight string) string {
	return strings.Replace(texEscaped(weight), words.About, `$\approx$`, 1)
}

// texLabel spells out the characters that pdflatex has no glyph for.
func texLabel(label string) (text string) {
	for _, r := range label {
		switch {
		case r == '↵':
			text += "LF"
		case r == '⇥':
			text += "TAB"
		case r == '…':
			text += "..."
		case r == '\u200e' || r == '◌' && len(label) > len("◌"): // Label's own aids to the eye
		case r < 0x7f || r == '␣' || inLatin1(r) || inT1(r):
			text += string(r)
		default:
			text += "U+" + words.Hex(int(r), 4)
		}
	}
	return text
}

// texEscaped asks for signs by their place in the typewriter font, so that none can act as a command.
func texEscaped(label string) (text string) {
	for _, r := range label {
		if r == '␣' {
			r = ' ' // the font has ␣ in the space's place
		}
		switch {
		case inT1(r):
			text += setInT1(r)
		case strings.ContainsRune(" \\{}$&#^_%~\"`<>|", r):
			text += `\symbol{` + strconv.Itoa(int(r)) + "}"
		default:
			text += string(r)
		}
	}
	return text
}
