package document

import (
	"errors"
	"path"
	"strings"

	"huffman-tutor/app/internal/container"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/source"
)

// parts reads the XML files inside an Office document. After its first error it reads nothing more.
type parts struct {
	archive *container.Archive
	pace    pace.Pace
	err     error
}

func (p *parts) fail(err error) {
	if p.err == nil {
		p.err = err
	}
}

// unpack returns a part in UTF-8. The standard allows UTF-16 too, with a byte-order mark.
func (p *parts) unpack(name string) (string, error) {
	if p.err != nil {
		return "", p.err
	}
	content, err := p.archive.Unpack(name)
	if !strings.HasPrefix(content, "\xff\xfe") && !strings.HasPrefix(content, "\xfe\xff") {
		return content, err
	}
	decoded, err := source.Decode(content, "", nil, p.pace)
	if err != nil && !errors.Is(err, pace.ErrCancelled) {
		return "", errTooLong
	}
	return decoded.Text, err
}

// optional returns a part, or "" if there is none of that name.
func (p *parts) optional(name string) string {
	content, err := p.unpack(name)
	if !errors.Is(err, container.ErrNoEntry) {
		p.fail(err)
	}
	return content
}

// open starts to read a part that must be there.
func (p *parts) open(name string) *scanner {
	content, err := p.unpack(name)
	p.fail(err)
	if !strings.Contains(content, "<") {
		p.fail(errDamaged)
	}
	return p.scan(content)
}

// A relation leads from one part to another.
type relation struct {
	id     string
	role   string // "worksheet", "styles"…
	target string // the other part's name in the archive
}

// relations lists those of a part, or with "" those of the whole document.
func (p *parts) relations(part string) (all []relation) {
	folder, name := path.Split(part)
	xml := p.scan(p.optional(folder + "_rels/" + name + ".rels"))
	for xml.next() {
		if !xml.opens("Relationship") {
			continue
		}
		target, fromRoot := strings.CutPrefix(xml.attribute("Target"), "/")
		if !fromRoot {
			target = path.Join(folder, target)
		}
		all = append(all, relation{id: xml.attribute("Id"), role: path.Base(xml.attribute("Type")), target: target})
	}
	return all
}

// targetOf returns the first part that has a role, or "".
func targetOf(relations []relation, role string) string {
	for _, r := range relations {
		if r.role == role {
			return r.target
		}
	}
	return ""
}

// mainPart returns the name of the part that holds the document, or "". Not every program gives it the usual one.
func (p *parts) mainPart() string {
	stated := targetOf(p.relations(""), "officeDocument")
	switch {
	case stated != "":
		return stated
	case p.archive.Kind == "DOCX":
		return "word/document.xml"
	case p.archive.Kind == "XLSX":
		return "xl/workbook.xml"
	}
	return ""
}
