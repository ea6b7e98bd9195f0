package hpack

// A Decoder reads the blocks of one direction of a connection, in order: each may add to the table of the next.
type Decoder struct{ table table }

// NewDecoder returns the decoder of a new connection.
func NewDecoder() *Decoder { return &Decoder{table{room: firstRoom}} }

// Read returns the fields of a block. After a fault it returns an *Error too, and the last field may be unfinished.
// A field that is Missing is no fault, for the strings after it can still be read.
func (d *Decoder) Read(block string) ([]Field, error) {
	r := reader{table: &d.table, block: block}
	var fields []Field
	for r.at < len(block) && r.fault == nil {
		field := r.field()
		if field.End > field.Start {
			fields = append(fields, field)
		}
	}
	if r.fault != nil {
		return fields, r.fault
	}
	return fields, nil
}

// A reader is a place in a block. It keeps the first fault, and reads nothing after that.
type reader struct {
	*table
	block string
	at    int
	text  int // the size of the headers so far
	fault *Error
}

func (r *reader) fail(offset int, cause string) {
	if r.fault == nil {
		r.fault = &Error{offset, cause}
	}
}

func kindOf(first byte) Kind {
	kind := Indexed
	for kind < Passing && first&(0x80>>kind) == 0 {
		kind++
	}
	return kind
}

func (r *reader) field() Field {
	f := Field{Kind: kindOf(r.block[r.at]), Start: r.at}
	f.Number = r.number(numberBits[f.Kind])
	switch {
	case f.Kind == Indexed && f.Number == 0:
		r.fail(f.Start, "a field names entry 0, but the table starts at 1")
	case f.Kind == Resize && r.text > 0:
		r.fail(f.Start, "the table is resized after a header, but only the start of a block may do that")
	case r.text > MostText:
		r.fail(f.Start, "no more than 1 MiB of headers is read")
	}
	if r.fault != nil {
		return Field{}
	}
	f.Body = r.at
	if f.Kind == Resize {
		r.room = f.Number
		r.evict()
	} else {
		r.header(&f)
	}
	f.End = r.at
	return f
}

// header takes from the table what a field names, and reads the rest.
func (r *reader) header(f *Field) {
	switch {
	case f.Number == 0:
		f.Name = r.spelt(f)
	case f.Number > r.entries():
		f.Missing = true
	default:
		f.Header = r.entry(f.Number)
		f.Missing = f.Name == "" // the entry was itself added under a missing name
	}
	if f.Kind != Indexed {
		f.Value = r.spelt(f)
	}
	if f.Kind == Kept {
		r.add(f.Header)
	}
	r.text += f.size()
}

// number reads an integer that starts in the low bits of a byte (5.1). If those are all 1s, more bytes add
// 7 bits each, the lowest first, for as long as their top bit is 1. After a fault the place has not moved.
func (r *reader) number(bits int) int {
	full := 1<<bits - 1
	n := int(r.block[r.at]) & full
	next, more := r.at+1, n == full
	for shift := 0; more; shift += 7 {
		if next == len(r.block) {
			r.fail(next, "the block ends in the middle of a number")
			return 0
		}
		if shift > 21 {
			r.fail(r.at, "a number is more than 5 bytes long")
			return 0
		}
		n += int(r.block[next]&0x7F) << shift
		more = r.block[next] >= 0x80
		next++
	}
	r.at = next
	return n
}

// spelt reads a string (5.2), adds it to those of a field and returns its text.
func (r *reader) spelt(f *Field) string {
	if r.at == len(r.block) {
		r.fail(r.at, "the block ends where a string should start")
	}
	if r.fault != nil {
		return ""
	}
	s := String{Start: r.at, Coded: r.block[r.at] >= 0x80}
	length := r.number(7)
	if length > MostText {
		r.fail(s.Start, "a string is said to be longer than 1 MiB")
		r.at = s.Start
	}
	if r.fault != nil {
		return ""
	}
	s.Body, s.End = r.at, min(r.at+length, len(r.block))
	if s.End-s.Body < length {
		r.fail(s.End, "the block ends in the middle of a string")
	}
	s.Text = r.block[s.Body:s.End]
	if s.Coded {
		text, cause := decode(s.Text)
		s.Text = string(text)
		if cause != "" {
			r.fail(s.Body+Cost(s.Text)/8, cause)
		}
	}
	r.at = s.End
	f.Strings = append(f.Strings, s)
	return s.Text
}
