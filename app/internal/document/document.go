// Package document takes the text out of Word documents and Excel workbooks,
// and names the files of other programs, whose bytes are not the text that they show.
package document

import (
	"errors"
	"strings"

	"huffman-tutor/app/internal/container"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/source"
)

// A Form is what a document holds for this page.
type Form int

// The forms.
const (
	Plain   Form = iota // the file is no document
	Prose               // paragraphs
	Sheet               // rows of cells
	Archive             // other files
	Closed              // something that is not read here
)

// A Document is what could be learnt of a file.
type Document struct {
	Form Form
	// Name goes into a sentence: "a Word document".
	Name string
	// Text is paragraphs or rows, joined by line feeds. A tab separates two cells of a Sheet.
	Text string
	// Tables are those in Prose, each written like a Sheet.
	Tables []string
	// SheetName is on the tab of the Sheet.
	SheetName string
	// Advice says why a Closed document is not read, and what to do.
	Advice string
}

const (
	copyText  = "Its text cannot be read here. Copy the text and paste it, or save it as plain text."
	saveText  = "Its text cannot be read here. Save it as DOCX or as plain text."
	saveCells = "Its cells cannot be read here. Save it as XLSX or CSV."
	unlock    = "It is encrypted. Save a copy without a password."
)

var (
	errDamaged = errors.New("damaged XML")
	errTooLong = errors.New("too much text")
)

func closed(name, advice string) Document { return Document{Form: Closed, Name: name, Advice: advice} }

// IsArchive reports whether a file is a ZIP file, and so may be a document that takes time to read.
func IsArchive(data string) bool {
	return strings.HasPrefix(data, "PK") && container.Detect(data) == container.Zip
}

// Read knows a file by what it holds, whatever its name. The only errors are those of paced.
func Read(data string, paced pace.Pace) (Document, error) {
	switch {
	case strings.HasPrefix(data, `{\rtf`):
		return closed("an RTF document", saveText), nil
	case strings.HasPrefix(data, "%PDF-"):
		return closed("a PDF document", copyText), nil
	case strings.HasPrefix(data, "\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"):
		return compoundFile(data), nil
	case IsArchive(data):
		return readArchive(data, paced)
	}
	return Document{}, nil
}

// compoundFile tells Office's older files apart by the names of their streams.
func compoundFile(data string) Document {
	switch {
	case hasStream(data, "EncryptedPackage"):
		return closed("an Office document", unlock)
	case hasStream(data, "WordDocument"):
		return closed("a Word document in the old DOC format", saveText)
	case hasStream(data, "Workbook"):
		return closed("an Excel workbook in the old XLS format", saveCells)
	case hasStream(data, "PowerPoint Document"):
		return closed("a PowerPoint presentation", copyText)
	}
	return Document{Form: Archive, Name: "a Microsoft compound file"}
}

// hasStream looks for a name in UTF-16 at the start of each 128 bytes, where an entry of the directory may begin.
func hasStream(data, name string) bool {
	wide := strings.Join(strings.Split(name, ""), "\x00") + "\x00\x00\x00"
	for at := 0; at < len(data); at += 128 {
		if strings.HasPrefix(data[at:], wide) {
			return true
		}
	}
	return false
}

func readArchive(data string, paced pace.Pace) (Document, error) {
	archive, err := container.OpenArchive(data, paced)
	if err != nil {
		return Document{}, err
	}
	p := &parts{archive: archive, pace: paced}
	doc := p.read()
	switch {
	case p.err == nil:
		return doc, nil
	case adviceOn(p.err) == "":
		return Document{}, p.err
	case doc.Form == Archive:
		return doc, nil
	}
	return closed(doc.Name, adviceOn(p.err)), nil
}

// read finds the main part of an archive, and reads it if it can.
func (p *parts) read() Document {
	main := p.mainPart()
	switch {
	case strings.HasPrefix(main, "word/"):
		return p.readWord(main)
	case main == "xl/workbook.bin":
		return closed("an Excel workbook in the binary XLSB format", saveCells)
	case strings.HasPrefix(main, "xl/"):
		return p.readWorkbook(main)
	case p.archive.Kind == "PPTX":
		return closed("a PowerPoint presentation", copyText)
	case p.archive.Kind == "EPUB":
		return closed("an EPUB book", copyText)
	}
	const openDocument = "application/vnd.oasis.opendocument."
	switch strings.TrimSpace(p.optional("mimetype")) {
	case openDocument + "text":
		return closed("an OpenDocument text (ODT)", saveText)
	case openDocument + "spreadsheet":
		return closed("an OpenDocument spreadsheet (ODS)", saveCells)
	case openDocument + "presentation":
		return closed("an OpenDocument presentation (ODP)", copyText)
	}
	if !p.archive.Whole {
		return Document{Form: Archive, Name: "a damaged ZIP archive"}
	}
	return Document{Form: Archive, Name: "a ZIP archive"}
}

// adviceOn explains a fault of a document. For any other error it returns "".
func adviceOn(err error) string {
	switch {
	case errors.Is(err, errDamaged), errors.Is(err, container.ErrDamaged), errors.Is(err, container.ErrNoEntry):
		return "It is damaged or incomplete. Save or download it again."
	case errors.Is(err, container.ErrEncrypted):
		return unlock
	case errors.Is(err, container.ErrMethod):
		return "It is packed with a method other than DEFLATE. Open it and save it again."
	case errors.Is(err, container.ErrLimit):
		return "It unpacks to more than the limit of 256 MiB."
	case errors.Is(err, errTooLong):
		return "Its text is larger than the limit of 32 MiB."
	}
	return ""
}

// fits reports whether so many bytes of text are within the limit, and fails if not.
func (p *parts) fits(bytes int) bool {
	if bytes > source.MostBytes {
		p.fail(errTooLong)
	}
	return p.err == nil
}
