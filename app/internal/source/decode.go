package source

import (
	"errors"
	"strings"
	"unicode/utf8"

	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/words"
)

// Decoded is a file read as text.
type Decoded struct {
	Text     string
	Encoding string // a Label of Encodings
	Binary   bool   // Text is the file itself, to be read as bytes
	Guessed  bool   // the encoding may be wrong
	CRLF     bool   // Text has a CR followed by an LF
	Notices  []string
}

// KeptCR is the notice for a text with a CR in it. It no longer holds once CRLF is read as LF.
const KeptCR = "CR and LF are kept as symbols."

// Decode reads a file in one of Encodings, or in the one it detects if encoding
// is "". UTF-8 and bytes share the memory of data.
func Decode(data, encoding string, legacy Legacy, pace pace.Pace) (Decoded, error) {
	if err := CheckSize(len(data)); err != nil {
		return Decoded{}, err
	}
	if encoding != "" && titleOf(encoding) == "" {
		return Decoded{}, errors.New("The encoding " + encoding + " is not one of those offered.")
	}
	found, err := survey(data, pace)
	if err != nil {
		return Decoded{}, err
	}
	d := Decoded{Text: data, Encoding: encoding}
	if encoding == "" {
		d.detect(found, legacy)
	}
	switch d.Encoding {
	case "bytes":
		d.Binary = true
		return d, nil
	case "utf-8":
		d.noteDamage(found.stray, "byte", staysASymbol)
	default:
		found, err = d.convert(legacy, pace)
		if err != nil {
			return Decoded{}, err
		}
		d.noteDamage(found.replaced, "character", isReplaced)
	}
	d.Text, d.CRLF = strings.TrimPrefix(d.Text, "\ufeff"), found.crlf
	if found.cr {
		d.note(KeptCR)
	}
	return d, nil
}

func (d *Decoded) note(notice string) { d.Notices = append(d.Notices, notice) }

// What becomes of a byte or a character that is not valid.
const (
	staysASymbol = "stays a symbol of its own"
	isReplaced   = "is read as \ufffd"
)

// ForField makes d what a text field can hold: valid UTF-8 whose lines end in LF. Its notices stay true.
func (d Decoded) ForField() Decoded {
	d.Text = strings.ReplaceAll(strings.ReplaceAll(d.Text, "\r\n", "\n"), "\r", "\n")
	if !utf8.ValidString(d.Text) {
		d.Text = string([]rune(d.Text))
	}
	notices := d.Notices
	d.CRLF, d.Notices = false, nil
	for _, notice := range notices {
		if notice != KeptCR {
			d.note(strings.Replace(notice, staysASymbol, isReplaced, 1))
		}
	}
	return d
}

func (d *Decoded) noteDamage(count int, noun, fate string) {
	if count > 0 {
		fault := words.Count(count, noun) + words.Pick(count, " is", " are") + " not valid " + titleOf(d.Encoding)
		d.note(fault + words.Pick(count, ". It ", ". Each ") + fate + ".")
	}
}

// convert turns d.Text into UTF-8 and surveys the result.
func (d *Decoded) convert(legacy Legacy, pace pace.Pace) (findings, error) {
	decode := decoderFor(d.Encoding, legacy)
	if decode == nil {
		return findings{}, errors.New("This browser cannot read the encoding " + d.Encoding + ".")
	}
	text, err := rewrite(d.Text, pace, decode)
	if err != nil {
		return findings{}, err
	}
	if len(text) > MostBytes {
		return findings{}, errExpands
	}
	d.Text = text
	return survey(text, pace)
}

// decoderFor leaves to the browser all but Unicode's own encodings.
func decoderFor(encoding string, legacy Legacy) func(chunk string, last bool) string {
	switch encoding {
	case "utf-8":
		return func(chunk string, _ bool) string { return chunk }
	case "utf-16le", "utf-16be", "utf-32le", "utf-32be":
		return wideDecoder(encoding)
	}
	return legacy(encoding)
}

// wideDecoder is the Legacy of UTF-16 and UTF-32.
func wideDecoder(encoding string) func(chunk string, last bool) string {
	width, bigEndian := 2, strings.HasSuffix(encoding, "be")
	if strings.HasPrefix(encoding, "utf-32") {
		width = 4
	}
	var rest string // the start of a character that the last chunk cut
	var out []byte
	return func(chunk string, last bool) string {
		// Two units are kept in hand, as a character may take a surrogate pair.
		for rest, out = rest+chunk, out[:0]; len(rest) >= 4 || last && rest != ""; {
			r, size := wideRune(rest, width, bigEndian)
			out, rest = utf8.AppendRune(out, r), rest[size:]
		}
		return string(out)
	}
}

// wideRune reads the first character of UTF-16 or UTF-32 text. It may be invalid.
func wideRune(data string, width int, bigEndian bool) (r rune, size int) {
	if len(data) < width {
		return utf8.RuneError, len(data)
	}
	r = codeUnit(data[:width], bigEndian)
	if width == 2 && r&0xfc00 == 0xd800 && len(data) >= 4 {
		if low := codeUnit(data[2:4], bigEndian); low&0xfc00 == 0xdc00 {
			return 0x10000 + r&0x3ff<<10 + low&0x3ff, 4
		}
	}
	return r, width
}

func codeUnit(bytes string, bigEndian bool) (unit rune) {
	for i := range len(bytes) {
		if bigEndian {
			unit = unit<<8 | rune(bytes[i])
		} else {
			unit |= rune(bytes[i]) << (8 * i)
		}
	}
	return unit
}

// WithoutCR reads each CRLF as LF. A CR on its own stays.
func WithoutCR(text string, pace pace.Pace) (string, error) {
	return rewrite(text, pace, func(chunk string, _ bool) string { return strings.ReplaceAll(chunk, "\r\n", "\n") })
}

const (
	reading   = "Reading the file"
	chunkSize = 32 << 10
)

// rewrite passes data through change in chunks, none of which splits a CRLF.
func rewrite(data string, pace pace.Pace, change func(chunk string, last bool) string) (string, error) {
	var parts []string
	for from := 0; from < len(data); {
		to := min(from+chunkSize, len(data))
		if to < len(data) && data[to-1] == '\r' {
			to--
		}
		parts, from = append(parts, change(data[from:to], to == len(data))), to
		if err := pace(reading, to, len(data)); err != nil {
			return "", err
		}
	}
	return strings.Join(parts, ""), nil
}
