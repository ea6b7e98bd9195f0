// Package arithmetic is an arithmetic coder with fixed weights.
//
// Each symbol narrows an interval, at first from 0 to 1, to its own share of
// it. The code is a binary fraction inside the last interval. A symbol of share
// p so costs -log₂ p bits, which may be far less than one, and ending the
// message costs at most two more. The bits do not say how many symbols they
// hold: keep that number with them.
package arithmetic

import "huffman-tutor/codec"

// A Model gives each symbol its slice of an interval, in symbol order. It is immutable.
type Model struct {
	before []uint64 // the weight ahead of each symbol, and then the total
}

// NewModel returns the model for weights, which are indexed by symbol. If they
// total more than 2³², their shares are rounded to multiples of about 2⁻³², never to 0.
// Bad input gives [codec.ErrNoSymbols] or a *[codec.ZeroWeightError].
func NewModel(weights []codec.Weight) (*Model, error) {
	if len(weights) == 0 {
		return nil, codec.ErrNoSymbols
	}
	var total codec.Weight
	for symbol, weight := range weights {
		if weight.IsZero() {
			return nil, &codec.ZeroWeightError{Symbol: symbol}
		}
		total = total.Add(weight)
	}
	scale := min(total.Over(codec.Whole(1)), 1<<32)
	m := &Model{make([]uint64, len(weights)+1)}
	for symbol, weight := range weights {
		m.before[symbol+1] = m.before[symbol] + max(uint64(weight.Over(total)*scale+0.5), 1)
	}
	return m, nil
}

// Slice returns where a symbol's slice starts and ends, between 0 and 1.
// It panics if the model has no such symbol.
func (m *Model) Slice(symbol int) (from, to float64) {
	m.mustHave(symbol)
	total := float64(m.total())
	return float64(m.before[symbol]) / total, float64(m.before[symbol+1]) / total
}

func (m *Model) mustHave(symbol int) {
	if symbol < 0 || symbol >= len(m.before)-1 {
		panic("arithmetic: the model has no such symbol")
	}
}

func (m *Model) total() uint64 { return m.before[len(m.before)-1] }

// Fractions are held as whole numbers of 2⁻⁶².
const (
	precision        = 62
	one       uint64 = 1 << precision
	half             = one / 2
	quarter          = one / 4
)

// An interval runs from low up to, but not including, high.
type interval struct{ low, high uint64 }

// narrow keeps the slice of a symbol. The last symbol gets what rounding leaves over.
func (v *interval) narrow(m *Model, symbol int) {
	unit := (v.high - v.low) / m.total()
	if end := m.before[symbol+1]; end < m.total() {
		v.high = v.low + unit*end
	}
	v.low += unit * m.before[symbol]
}

// zoom doubles an interval that fits in the lower, upper or middle half, and
// returns where that half starts. This is why 62 bits serve for any message.
func (v *interval) zoom() (start uint64, ok bool) {
	switch {
	case v.high <= half:
	case v.low >= half:
		start = half
	case v.low >= quarter && v.high <= half+quarter:
		start = quarter
	default:
		return 0, false
	}
	v.low, v.high = 2*(v.low-start), 2*(v.high-start)
	return start, true
}
