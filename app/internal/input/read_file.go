package input

import (
	"errors"
	"slices"

	"huffman-tutor/app/internal/document"
	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/source"
)

// readFile reads a file as a text.
func (s Source) readFile(legacy source.Legacy, paced pace.Pace) (Reading, error) {
	found, err := contentsOf(s.File(), s.Get(key.Encoding), legacy, paced)
	if err != nil {
		return found.describe(Reading{}), err
	}
	form, unit := found.doc.Form, s.unit()
	switch {
	case found.Binary:
		unit = source.Byte
	case unit == source.Byte && form == document.Plain:
		found.Text, found.Notices = found.file.Data, nil // the file's own bytes, whatever they mean
	case unit == source.Byte && form == document.Closed,
		form == document.Sheet: // a sheet is no text, so its table is offered
		found.takeBytes()
		unit = source.Byte
	case form == document.Closed:
		return found.describe(Reading{}), errors.New(found.whyClosed())
	}
	if found.CRLF && s.keys.Has(key.LF) || unit == source.Number {
		found.Notices = slices.DeleteFunc(found.Notices, func(notice string) bool { return notice == source.KeptCR })
		found.Text, err = source.WithoutCR(found.Text, paced)
		if err != nil {
			return Reading{}, err
		}
	}
	found.noteEmpty()
	got, err := readAs(found.Text, unit, paced)
	found.completeOffer(&got)
	return found.describe(got), err
}

func (c *contents) noteEmpty() {
	switch {
	case c.Text != "":
	case c.doc.Form == document.Prose:
		c.Notices = []string{c.is(c.doc.Name) + " with no text in its body."}
	default:
		c.Notices = []string{"The file is empty."}
	}
}

// completeOffer adds the offers that only a file has. A table on offer keeps its file, and so the choice of encoding.
func (c *contents) completeOffer(got *Reading) {
	const asTable = "Read it as a table"
	switch {
	case c.Binary && c.doc.Form == document.Prose:
		got.Offer = &link.Offer{Title: "Code the document’s text", Keys: link.Of(key.Encoding, "")}
	case c.doc.Form == document.Sheet:
		sheet := contents{file: c.file, Decoded: source.Decoded{Text: c.doc.Text}}
		got.Offer = &link.Offer{Title: asTable, Keys: sheet.tableKeys()}
	case got.Offer != nil && got.Offer.Keys.Has(key.Table):
		got.Offer.Keys = got.Offer.Keys.Merged(c.tableKeys())
	case c.innerTable() != "":
		got.Offer = nil
		got.doubt("It holds a frequency table, which is coded as text.", asTable, c.tableKeys().With(key.Message, ""))
	}
}

// readTableFile reads a table that is still as it came from a file, and says how that file was read.
func (s Source) readTableFile(legacy source.Legacy, paced pace.Pace) (Reading, error) {
	file, encoding, _ := s.Origin()
	found, err := contentsOf(file, encoding, legacy, paced)
	if err != nil {
		return Reading{}, err
	}
	found.Decoded = found.ForField()
	if found.innerTable() != "" {
		found.Notices = []string{found.is(found.doc.Name) + ". Its first table of weights is read."}
	}
	found.noteEmpty()
	got, err := s.readTable(paced)
	return found.describe(got), err
}
