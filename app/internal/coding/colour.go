package coding

import "slices"

// Colours is how many colours there are for symbols.
const Colours = 10

// A palette lists, for each colour, the symbol among the commonest that has it, or -1.
type palette [Colours]int

// newPalette gives each of the commonest symbols a colour of its own. Where it can, that
// is the colour of the symbol's number, so that colours seldom change as a text is typed.
func newPalette(heaviest []int) palette {
	var p palette
	for colour := range p {
		p[colour] = -1
	}
	var displaced []int
	for _, symbol := range slices.Sorted(slices.Values(heaviest[:min(len(heaviest), Colours)])) {
		if p[symbol%Colours] < 0 {
			p[symbol%Colours] = symbol
		} else {
			displaced = append(displaced, symbol)
		}
	}
	for _, symbol := range displaced {
		p[slices.Index(p[:], -1)] = symbol
	}
	return p
}

// Colour returns a symbol's colour, from 0. No two of the ten commonest have the same,
// and the rarer symbols borrow only from the sixth to the tenth.
func (r *Run) Colour(symbol int) int {
	if colour := slices.Index(r.palette[:], symbol); colour >= 0 {
		return colour
	}
	if len(r.Heaviest) < Colours {
		return symbol % Colours // a lesson's own symbol
	}
	const lenders = Colours / 2
	return slices.Index(r.palette[:], r.Heaviest[lenders+symbol%lenders])
}
