package parts

import (
	"strconv"
	"strings"

	g "maragu.dev/gomponents"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/view"
)

// Turn says which way a bit leads. Its number counts from 1.
func Turn(number, bit int) g.Node {
	return view.Say("Bit {} is {}, so go {}", number, view.Code("01"[bit:bit+1]), [...]string{"left", "right"}[bit])
}

// NotALeaf narrates the bit of a number, which has led to an inner node of the code of that name.
func (c *Code) NotALeaf(screen *view.Screen, name string, number, node int) g.Node {
	var chips []g.Node
	for _, leaf := range coding.Leaves(c.Tree, node, 3) {
		chips = append(chips, screen.Chip(c.Alphabet, c.Symbol(leaf)))
	}
	bits := c.Code(node).String()
	return view.Say("{} in {}: {} can still become {}.", Turn(number, int(bits[len(bits)-1]-'0')), name,
		view.Code(bits), view.List(chips, c.Leaves(node), "or"))
}

// Stopped is the message for a file that is cut or damaged at a byte.
func Stopped(offset int, cause string) string {
	return view.Sentence("Reading stopped at byte {}: {}. All that came before is shown.", offset, cause)
}

// Signed writes a number with a true minus sign.
func Signed(n int) string { return strings.Replace(strconv.Itoa(n), "-", "−", 1) }
