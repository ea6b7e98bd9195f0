package input

import (
	"slices"

	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/source"
)

func (s Source) readFile(legacy source.Legacy, paced pace.Pace) (Reading, error) {
	data := s.File().Data
	decoded, err := source.Decode(data, s.Get(key.Encoding), legacy, paced)
	got := Reading{Decoded: decoded}
	got.Decoded.Text = ""
	if err != nil {
		return got, err
	}

	text, unit := decoded.Text, s.unit()
	got.Notices = decoded.Notices
	switch {
	case decoded.Binary:
		unit = source.Byte
	case unit == source.Byte:
		text = data // the file's own bytes, whatever they mean
		got.Notices = nil
	}
	if decoded.CRLF && s.keys.Has(key.LF) {
		text, err = source.WithoutCR(text, paced)
		if err != nil {
			return got, err
		}
		got.Notices = slices.DeleteFunc(got.Notices, func(notice string) bool { return notice == source.KeptCR })
	}
	if text == "" {
		got.Notices = []string{"The file is empty."}
	}
	read, err := readAs(text, unit, paced)
	got.Input, got.Offer = read.Input, read.Offer
	got.Notices = append(got.Notices, read.Notices...)
	return got, err
}
