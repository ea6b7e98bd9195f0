package source

import (
	"strings"
	"unicode/utf8"

	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/source/charset"
)

// findings say how much some bytes look like UTF-8 text.
type findings struct {
	multibyte int // valid characters beyond ASCII
	stray     int // bytes that belong to no character
	replaced  int // of the valid characters, those that are U+FFFD
	controls  int // control characters that text has no use for
	escapes   int // escape characters, with which ISO-2022-JP switches alphabets
	first     int // where the first byte beyond ASCII is, if there is one
	cr, crlf  bool
}

func (f *findings) isASCII() bool { return f.multibyte+f.stray == 0 }

// textControls has a bit for each control character of ordinary text: bell to
// carriage return, the end-of-file mark of DOS, and the escape of coloured logs.
const textControls uint32 = 0x7f<<7 | 1<<0x1a | 1<<0x1b

func survey(data string, pace pace.Pace) (found findings, err error) {
	for at := 0; at < len(data) && err == nil; {
		at = found.add(data, at, min(at+chunkSize, len(data)))
		err = pace(reading, at, len(data))
	}
	return found, err
}

// add surveys the characters that start from at up to stop, and returns where they end.
func (f *findings) add(data string, at, stop int) int {
	for ; at < stop; at++ {
		switch b := data[at]; {
		case b-' ' < utf8.RuneSelf-' ':
		case b == '\r':
			f.cr, f.crlf = true, f.crlf || at+1 < len(data) && data[at+1] == '\n'
		case b == 0x1b:
			f.escapes++
		case b < ' ':
			f.controls += int(^textControls >> b & 1)
		default:
			if f.isASCII() {
				f.first = at
			}
			r, size := utf8.DecodeRuneInString(data[at:])
			at += size - 1
			if size == 1 {
				f.stray++
				continue
			}
			f.multibyte++
			if r == utf8.RuneError {
				f.replaced++
			}
		}
	}
	return at
}

// The mark of UTF-32 LE starts with that of UTF-16 LE, so it comes first.
var byteOrderMarks = [][2]string{
	{"\xef\xbb\xbf", "utf-8"},
	{"\xff\xfe\x00\x00", "utf-32le"}, {"\x00\x00\xfe\xff", "utf-32be"},
	{"\xff\xfe", "utf-16le"}, {"\xfe\xff", "utf-16be"},
}

// detect chooses the encoding of the file in d.Text.
func (d *Decoded) detect(found findings, legacy Legacy) {
	for _, mark := range byteOrderMarks {
		if strings.HasPrefix(d.Text, mark[0]) {
			d.Encoding = mark[1]
			return
		}
	}
	size, wide := len(d.Text), unmarkedUTF16(d.Text)
	switch {
	case wide != "" && found.controls*200 > size:
		d.guess(wide)
	// About one random byte in eleven is such a control. Valid UTF-8 is rarely chance, so it may have more.
	case found.controls > 2 && found.controls*5 > size,
		found.controls > 1 && found.controls*100 > size && found.stray > found.multibyte:
		d.Encoding = "bytes"
		d.note("This file does not look like text, so each byte is a symbol.")
	case found.isASCII() && found.escapes > 0 && charset.IsISO2022JP(d.Text, legacy):
		d.guess("iso-2022-jp")
	case found.stray == 0:
		d.Encoding = "utf-8"
	case found.stray > found.multibyte:
		d.guess(charset.Guess(charset.SampleAt(d.Text, found.first), legacy))
	// Chinese, Japanese and Korean bytes often form UTF-8 characters by chance, but seldom this well.
	case found.stray == 1, found.stray*4 <= found.multibyte:
		d.guess("utf-8")
	default:
		d.guess(charset.GuessOrUTF8(charset.SampleAt(d.Text, found.first), legacy))
	}
}

// guess takes an encoding that may be wrong, and says so.
func (d *Decoded) guess(encoding string) {
	d.Encoding, d.Guessed = encoding, true
	switch encoding {
	case "utf-8": // its notice is the count of bad bytes
	case charset.Western:
		d.note("This file is not UTF-8, so it is read as Windows-1252.")
	default:
		d.note("This file looks like " + titleOf(encoding) + ", so it is read that way.")
	}
}

// unmarkedUTF16 returns the byte order in which the start of data reads as
// everyday characters, or "". Pairs of ASCII letters pass for Chinese in both
// orders, so one order must be clearly the better.
func unmarkedUTF16(data string) string {
	if len(data)%2 != 0 {
		return ""
	}
	sample := data[:min(len(data), window)]
	little, big := percentEveryday(sample, false), percentEveryday(sample, true)
	switch {
	case little >= 90 && little >= big+10:
		return "utf-16le"
	case big >= 90 && big >= little+10:
		return "utf-16be"
	}
	return ""
}

// everyday holds ranges of characters: white space, alphabets, punctuation and
// signs, kana, Chinese, Korean, full-width forms and emoji.
var everyday = [][2]rune{
	{'\t', '\r'}, {' ', '~'}, {0xa0, 0x11ff}, {0x1e00, 0x1fff}, {0x2010, 0x201f}, {0x2022, 0x2027}, {0x2190, 0x27bf},
	{0x3000, 0x30ff}, {0x4e00, 0x9fff}, {0xac00, 0xd7a3}, {0xff01, 0xff5e}, {0x1f000, 0x1faff},
}

func percentEveryday(sample string, bigEndian bool) int {
	count, all := 0, 0
	for ; sample != ""; all++ {
		r, size := wideRune(sample, 2, bigEndian)
		sample = sample[size:]
		if r&0xff == 0 && r != '一' && r != '\u3000' && r != '─' {
			continue // most likely ASCII in the other byte order
		}
		for _, span := range everyday {
			if span[0] <= r && r <= span[1] {
				count++
			}
		}
	}
	return 100 * count / max(all, 1)
}
