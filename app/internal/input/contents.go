package input

import (
	"cmp"
	"slices"

	"huffman-tutor/app/internal/document"
	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/source"
	"huffman-tutor/app/internal/table"
)

// AsBytes is the encoding that takes a file as it is.
const AsBytes = "bytes"

// contents are what a file holds.
type contents struct {
	file lesson.File
	// chosen is the encoding that was asked for, or "".
	chosen string
	doc    document.Document
	source.Decoded
}

// contentsOf is the one reader of files, whether they are to be a text or a table. With encoding "" it chooses one.
func contentsOf(file lesson.File, encoding string, legacy source.Legacy, paced pace.Pace) (contents, error) {
	found := contents{file: file, chosen: encoding}
	err := source.CheckSize(len(file.Data))
	if err != nil {
		return found, err
	}
	found.doc, err = document.Read(file.Data, paced)
	switch {
	case err != nil:
	case found.doc.Form == document.Plain:
		found.Decoded, err = source.Decode(file.Data, encoding, legacy, paced)
	case encoding == AsBytes, found.doc.Form == document.Archive:
		found.takeBytes()
	default:
		found.takeDocument()
	}
	return found, err
}

// takeBytes takes a document as it is stored.
func (c *contents) takeBytes() {
	c.Decoded = source.Decoded{Text: c.file.Data, Encoding: AsBytes, Binary: true}
	c.Notices = []string{c.is(c.doc.Name) + ". Each byte of the file is a symbol."}
}

func (c *contents) takeDocument() {
	c.Text = c.doc.Text
	switch c.doc.Form {
	case document.Prose:
		c.Notices = []string{c.is(c.doc.Name) + ". Its text is read, without any headers, footers, footnotes or comments."}
	case document.Sheet:
		c.Notices = []string{c.is(c.doc.Name) + ". Its first sheet, “" + c.doc.SheetName + "”, is read as a table."}
	default:
	}
}

// is starts a sentence that says what the file is.
func (c *contents) is(what string) string {
	if c.file.Name == "" {
		return "This file is " + what
	}
	return "“" + c.file.Name + "” is " + what
}

func (c *contents) whyClosed() string { return c.is(c.doc.Name) + ". " + c.doc.Advice }

func (c *contents) whyNoTable() string {
	return c.is(cmp.Or(c.doc.Name, "not a text file")) + ". Save the table as CSV, or copy its cells and paste them here."
}

// innerTable returns the first table of a Word document that has weights, or "".
func (c *contents) innerTable() string {
	const mostTried = 20
	tried := c.doc.Tables[:min(len(c.doc.Tables), mostTried)]
	at := slices.IndexFunc(tried, table.Resembles)
	if at < 0 {
		return ""
	}
	return tried[at]
}

// tableKeys returns the link keys that put the contents into the table's field.
func (c *contents) tableKeys() link.Link {
	typed := c.innerTable()
	if typed == "" {
		typed = c.ForField().Text
	}
	return FileKeys(c.file).With(key.Encoding, c.chosen).With(key.Table, typed)
}

// bytesOffer is the other reading of any document.
func (c *contents) bytesOffer() *link.Offer {
	return &link.Offer{Title: "Code the file’s bytes", Keys: FileKeys(c.file).With(key.Encoding, AsBytes)}
}

// describe adds to a reading what is known of its file. The file's notices come first.
func (c *contents) describe(got Reading) Reading {
	got.Notices = slices.Concat(c.Notices, got.Notices)
	got.Decoded, got.Form = c.Decoded, c.doc.Form
	got.Decoded.Text = ""
	if got.Offer == nil && c.doc.Form != document.Plain && !c.Binary {
		got.Offer = c.bytesOffer()
	}
	return got
}
