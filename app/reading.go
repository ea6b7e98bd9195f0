package app

import (
	"cmp"
	"slices"

	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/source"
	"huffman-tutor/app/internal/table"
)

// Legacy starts decoding a text in an encoding other than Unicode's, as the browser's TextDecoder does.
type Legacy = source.Legacy

// A reading is what came of reading the input.
type reading struct {
	// problem says why the input was refused. input is then the last good one.
	input   *source.Input
	problem string
	// notices say what was assumed.
	notices []string
	// decoded describes a file. Its text is not kept.
	decoded source.Decoded
}

func (r recipe) read(paced pace.Pace) (got reading, err error) {
	switch {
	case r.file != nil:
		return r.readFile(paced)
	case r.link.Has("table"):
		return r.readTable(paced)
	}
	got.input, err = source.ReadText(r.link.Get("text"), r.unit(), paced)
	return got, err
}

func (r recipe) unit() source.Unit { return cmp.Or(source.Unit(r.link.Get("unit")), source.Char) }

func (r recipe) readTable(paced pace.Pace) (got reading, err error) {
	if err := source.CheckSize(len(r.link.Get("table"))); err != nil {
		return got, err
	}
	t, err := table.Read(r.link.Get("table"), paced)
	if err != nil {
		return got, err
	}
	t.Label, got.notices = source.Label, t.Notices
	got.input, err = source.FromTable(t, r.link.Get("message"), paced)
	return got, err
}

func (r recipe) readFile(paced pace.Pace) (got reading, err error) {
	unit, encoding := r.unit(), r.link.Get("encoding")
	if got.decoded, err = source.Decode(r.file.Data, encoding, r.legacy, paced); err != nil {
		return got, err
	}
	text := got.decoded.Text
	got.decoded.Text, got.notices = "", got.decoded.Notices
	switch {
	case got.decoded.Binary:
		unit = source.Byte
	case unit == source.Byte:
		text, got.notices = r.file.Data, nil // the file's own bytes, whatever they mean
	}
	if got.decoded.CRLF && r.link.Has("lf") {
		if text, err = source.WithoutCR(text, paced); err != nil {
			return got, err
		}
		got.notices = slices.DeleteFunc(got.notices, func(notice string) bool { return notice == source.KeptCR })
	}
	if text == "" {
		got.notices = []string{"The file is empty."}
	}
	got.input, err = source.ReadText(text, unit, paced)
	return got, err
}
