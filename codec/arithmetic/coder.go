package arithmetic

import "huffman-tutor/codec"

// An Encoder codes a message one symbol at a time.
type Encoder struct {
	model *Model
	span  interval
	bits  codec.Bits
	owed  int // zooms on the middle half: each is the opposite of the next bit to be settled
}

// NewEncoder starts a message.
func NewEncoder(m *Model) *Encoder { return &Encoder{model: m, span: interval{0, one}} }

// Encode adds a symbol. It panics if the model has no such symbol.
func (e *Encoder) Encode(symbol int) {
	e.model.mustHave(symbol)
	e.span.narrow(e.model, symbol)
	for start, ok := e.span.zoom(); ok; start, ok = e.span.zoom() {
		if start == quarter {
			e.owed++
		} else {
			e.write(int(start / half))
		}
	}
}

func (e *Encoder) write(bit int) {
	e.bits.Append(bit)
	for ; e.owed > 0; e.owed-- {
		e.bits.Append(1 - bit)
	}
}

// Finish ends the message and returns its bits, which decode alike whatever
// follows them. The encoder must not be used again.
func (e *Encoder) Finish() codec.Bits {
	switch {
	case e.span == interval{0, one} && e.owed == 0:
	case e.span.low == 0:
		e.write(0)
	case e.span.high == one:
		e.write(1)
	default: // the second or the third quarter lies wholly inside
		e.owed++
		e.write(int(e.span.low / quarter))
	}
	return e.bits
}

// A Decoder reads a message one symbol at a time.
type Decoder struct {
	model *Model
	span  interval
	bits  codec.Bits
	read  int
	value uint64 // the fraction that the bits spell, zoomed like span
}

// NewDecoder starts to read bits, which are taken to go on with zeros.
func NewDecoder(m *Model, bits codec.Bits) *Decoder {
	d := &Decoder{model: m, span: interval{0, one}, bits: bits}
	for range precision {
		d.shift(0)
	}
	return d
}

// Decode returns the next symbol, in O(log σ). Any bits spell some message, so
// it cannot fail, and the caller must know when to stop.
func (d *Decoder) Decode() int {
	place := (d.value - d.span.low) / ((d.span.high - d.span.low) / d.model.total())
	symbol, past := 0, len(d.model.before)-1
	for past-symbol > 1 {
		if middle := (symbol + past) / 2; d.model.before[middle] <= place {
			symbol = middle
		} else {
			past = middle
		}
	}
	d.span.narrow(d.model, symbol)
	for start, ok := d.span.zoom(); ok; start, ok = d.span.zoom() {
		d.shift(start)
	}
	return symbol
}

func (d *Decoder) shift(start uint64) {
	d.value = 2 * (d.value - start)
	if d.read < d.bits.Len() {
		d.value += uint64(d.bits.At(d.read))
		d.read++
	}
}
