package rivals

import (
	"math/bits"
	"strings"
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
)

var morseProgram = []string{
	"for each letter:",
	"  send its dots and dashes",
	"  leave a gap",
}

// morseTree is International Morse as a heap: from node i a dot leads to 2i and a dash to 2i+1. The root is 1.
const morseTree = "  ETIANMSURWDKGOHVF L PJBXCYZQ  "

// signals writes the path to a node of morseTree.
func signals(node int) string {
	if node == 1 {
		return ""
	}
	return signals(node/2) + [2]string{"•", "–"}[node%2]
}

func nodeOf(letter byte) int { return strings.IndexByte(morseTree, letter) }

// readings counts the strings of letters that sound like these once the gaps
// are gone, and returns one that differs from them, if there is any.
func readings(letters string) (count int, other string) {
	var dashes []int
	for i := range len(letters) {
		node := nodeOf(letters[i])
		for place := bits.Len(uint(node)) - 2; place >= 0; place-- {
			dashes = append(dashes, node>>place&1)
		}
	}
	// From each signal to the end: how many readings there are, and the one that always takes the longest letter.
	ways, greedy, shortest := make([]int, len(dashes)+1), make([]string, len(dashes)+1), ""
	ways[len(dashes)] = 1
	for from := len(dashes) - 1; from >= 0; from-- {
		shortest = string(morseTree[2+dashes[from]]) + shortest
		for to, node := from, 1; to < min(from+4, len(dashes)); to++ {
			node = 2*node + dashes[to]
			if morseTree[node] != ' ' {
				ways[from] += ways[to+1]
				greedy[from] = morseTree[node:node+1] + greedy[to+1]
			}
		}
	}
	if greedy[0] == letters {
		return ways[0], shortest
	}
	return ways[0], greedy[0]
}

// In morse, a step sends one of the input's first letters, and the last takes the gaps away.
type morse struct{ letters string }

func openMorse(run *coding.Run) lesson.Scene {
	const mostLetters, searched = 11, 1000
	symbols := run.Text.Read(nil, 0, searched)
	if len(symbols) == 0 {
		symbols = run.Heaviest
	}
	var letters []byte
	for _, symbol := range symbols {
		for _, c := range []byte(run.Symbols[symbol]) {
			c &^= 'a' - 'A' // to a capital
			if c >= 'A' && c <= 'Z' && len(letters) < mostLetters {
				letters = append(letters, c)
			}
		}
	}
	return morse{string(letters)}
}

func (m morse) Timeline() lesson.Timeline {
	return lesson.Timeline{Steps: len(m.letters) + 1, Noun: "Step", Beat: 1400 * time.Millisecond, Still: m.letters == ""}
}

func (m morse) Frame(at lesson.Moment, screen *view.Screen) lesson.Frame {
	frame, node := lesson.Frame{Program: morseProgram}, 1
	var misread g.Node
	switch offer := lesson.Offer("try SOS", "SOS"); {
	case m.letters == "":
		frame.Say = view.Say("This tree has the letters A to Z, and your input starts with none of them.")
		frame.Why = view.Say("To see why Morse needs gaps, {}.", offer)
	case at.Step == 0:
		frame.Say = view.Say("Morse is a tree too, " +
			"with a dot for left and a dash for right, but it has letters on inner nodes.")
		frame.Why = view.Say("So one code can be the start of another: it is not {}.",
			view.Term("prefix-free", "prefix-free"))
	case at.Step <= len(m.letters):
		node, frame.Lines = nodeOf(m.letters[at.Step-1]), []int{1, 2}
		frame.Say, frame.Why = sayLetter(node)
	default:
		count, other := readings(m.letters)
		frame.Say = view.Say("Without its gaps, {} in Morse can be read as letters in {}.",
			m.letters, view.Strong(words.Count(count, "way")))
		frame.Why = view.Say("One signal is too few to go wrong: {}.", offer)
		if count > 1 {
			misread = signalRow("Or", other)
			frame.Why = view.Say("Morse is not {}, so the gap is a third signal. "+
				"Huffman's letters are all leaves, and need none.", view.Term("prefix-free", "prefix-free"))
		}
	}
	sent := m.letters[:min(at.Step, len(m.letters))]
	frame.Picture = g.Group{drawMorse(node, sent, screen.Size("morse")), signalRow("Sent", sent), misread}
	return frame
}

func sayLetter(node int) (say, why g.Node) {
	name := func(node int) g.Node {
		return view.Say("{} ({})", view.Strong(morseTree[node:node+1]), h.Code(g.Text(signals(node))))
	}
	say = view.Say("Morse sends {}, and then a gap.", name(node))
	for _, longer := range []int{2 * node, 2*node + 1} {
		if longer < len(morseTree) && morseTree[longer] != ' ' {
			return say, view.Say("Without the gap it could be the start of {}.", name(longer))
		}
	}
	return say, view.Say("On the way it passes {}: only the gap tells where to stop.", name(node/2))
}

func signalRow(title, letters string) g.Node {
	var row g.Group
	for i := range len(letters) {
		row = append(row, h.Span(h.Code(g.Text(signals(nodeOf(letters[i])))), view.Strong(letters[i:i+1])))
	}
	return view.Labelled(title, h.Div(h.Class("signals"), row))
}

// drawMorse draws the tree, with the path to the node now lit and the letters sent so far marked.
func drawMorse(now int, sent string, size view.Size) g.Node {
	radius := min(size.Width/34, size.Height/14, 15)
	place := func(node int) (x, y float64) {
		depth := bits.Len(uint(node)) - 1
		return size.Width * (float64(node-1<<depth) + 0.5) / float64(int(1)<<depth),
			6 + (size.Height-radius-10)*float64(depth)/4
	}
	var edges, nodes g.Group
	for node, letter := range morseTree {
		if letter == ' ' {
			continue
		}
		x, y := place(node)
		fromX, fromY := place(node / 2)
		on := strings.HasPrefix(signals(now), signals(node))
		edges = append(edges, view.Line(fromX, fromY, x, y,
			view.Class([2]string{"dot", "dash"}[node%2], view.When(on, "on"))))
		nodes = append(nodes, g.El("g", view.At(x, y),
			view.Class(view.When(strings.ContainsRune(sent, letter), "sent"), view.When(node == now, "now")),
			view.Circle(radius), view.Caption(0, 0, max(radius, 11), string(letter))))
	}
	key := g.Group{view.Caption(size.Width/4, 12, 12, "• dot"), view.Caption(size.Width*3/4, 12, 12, "– dash")}
	return plot("morse", "Morse code as a tree, with letters on inner nodes", size, g.Group{edges, nodes, key})
}
