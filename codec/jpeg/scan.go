package jpeg

import "slices"

// A Scan is a run of coded data. It is a row of units ("MCUs"), each with a few blocks of each of its components.
type Scan struct {
	// Offset is the byte of its marker, and End the byte after the last that was read.
	Offset, End int
	Components  []*Component
	// From and To are the first and last places of its band, in zigzag order: 0 and 63 in a sequential file.
	From, To int
	// Shift counts the low bits of each coefficient that are left for later scans.
	Shift int
	// Refines is true if it adds one bit to coefficients that an earlier scan began.
	Refines bool
	// DC and AC hold the tables of each of its Components, or nil for a kind that it does not use.
	DC, AC [4]*Table

	columns     int // of units
	interval    int
	checkpoints []cursor
	// read is how many units were begun.
	read int
}

func (r *reader) readScan(at int, body string) *Error {
	switch {
	case r.Process == Unknown:
		return &Error{at, "a scan comes before the frame header"}
	case len(body) < 6 || body[0] > 4 || len(body) != 4+2*int(body[0]):
		return &Error{at, "a scan header has the wrong length"}
	case r.Arithmetic:
		r.scans++
		return nil
	}
	r.scans++
	s, band := &Scan{Offset: at - 4, To: 63, interval: r.interval}, len(body)-3
	high := int(body[band+2] >> 4) // the Shift of the scan that this one refines
	if r.frame == Progressive {
		s.From, s.To, s.Shift, s.Refines = int(body[band]), int(body[band+1]), int(body[band+2]&15), high > 0
	}
	for i := 1; i < band; i += 2 {
		fault := r.addComponent(s, at+i, body[i], body[i+1])
		if fault != nil {
			return fault
		}
	}
	if r.Height == 0 && r.Decodable() {
		r.findHeight()
	}
	switch {
	case !r.Decodable():
		return nil
	case r.Height == 0:
		return &Error{r.at, "the picture has no height"}
	case r.Process == Progressive:
		fault := s.checkBand(at+band, high)
		if fault != nil {
			return fault
		}
	}
	r.Scans = append(r.Scans, s)
	return r.decode(s)
}

// addComponent adds a component to a scan, with the tables in the slots that the scan's header chooses.
func (r *reader) addComponent(s *Scan, at int, id, slots byte) *Error {
	n := slices.IndexFunc(r.Components, func(c *Component) bool {
		taken := slices.Contains(s.Components, c) || r.Process == Sequential && c.scans != nil
		return c.id == id && !taken
	})
	if n < 0 {
		return &Error{at, "a scan names a component that is unknown or already read"}
	}
	// A progressive scan holds either DC or AC coefficients, and later bits of a DC one are not coded.
	needsDC, needsAC := s.From == 0 && !s.Refines, s.From > 0 || r.frame == Sequential
	i := len(s.Components)
	if needsDC {
		s.DC[i] = r.use(0, slots>>4, s.Refines)
	}
	if needsAC {
		s.AC[i] = r.use(1, slots&15, s.Refines)
	}
	if needsDC && s.DC[i] == nil || needsAC && s.AC[i] == nil {
		return &Error{at + 1, "a scan uses a Huffman table that the file has not defined"}
	}
	s.Components = append(s.Components, r.Components[n])
	return nil
}
