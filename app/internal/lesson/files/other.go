package files

import (
	"strings"
	"unicode/utf8"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
)

// A kind of file is known by a mark at an offset. fact says what it has to do with Huffman codes.
type kind struct {
	offset           int
	mark, name, fact string
}

const (
	unread = " uses Huffman codes, but this page does not read the format."
	lzw    = "GIF uses LZW, not Huffman coding."
)

var kinds = []kind{
	{0, "GIF87a", "a GIF picture", lzw},
	{0, "GIF89a", "a GIF picture", lzw},
	{0, "\x28\xb5\x2f\xfd", "a Zstandard file", "Zstandard" + unread},
	{0, "\xfd7zXZ\x00", "an xz file", "xz uses range coding, a kind of arithmetic coding."},
	{0, "7z\xbc\xaf\x27\x1c", "a 7-Zip archive", ""},
	{0, "Rar!\x1a\x07", "a RAR archive", ""},
	{8, "WEBP", "a WebP picture", ""},
	{8, "WAVE", "a WAV file", ""},
	{4, "ftyp", "an MP4 or a relative, such as MOV, HEIC or AVIF", ""},
	{0, "fLaC", "a FLAC file", ""},
	{0, "OggS", "an Ogg file", ""},
	{0, "II+\x00\x08\x00", "a BigTIFF picture", ""},
	{0, "MM\x00+\x00\x08", "a BigTIFF picture", ""},
	{0, "\x7fELF", "a program", ""},
	{0, "\x00asm", "a WebAssembly module", ""},
}

func knownKind(data string) (kind, bool) {
	for _, k := range kinds {
		if len(data) > k.offset && strings.HasPrefix(data[k.offset:], k.mark) {
			return k, true
		}
	}
	return kind{}, false
}

// kindOf names a file that no format reads.
func kindOf(data string) kind {
	k, known := knownKind(data)
	if known {
		return k
	}
	start := data[:min(len(data), 1000)]
	switch {
	case data == "":
		return kind{name: "an empty file"}
	case len(strings.ToValidUTF8(start, "")) > len(start)-utf8.UTFMax && !strings.Contains(start, "\x00"):
		return kind{name: "text", fact: "It is not compressed, so it has no codes inside."}
	}
	return kind{name: "a kind of file unknown here"}
}

// other is the scene for a file that the inspector does not read.
type other struct {
	*lesson.File
	kind
}

func (other) Timeline() lesson.Timeline { return lesson.Timeline{Still: true} }

func (o other) Frame(lesson.Moment, *view.Screen) lesson.Frame {
	return lesson.Frame{
		Notice: "“" + words.Shorten(o.Name, 60) + "” looks like " + o.name + ", which this page does not read.",
		Picture: view.Invitation("This looks like "+o.name+".", o.fact,
			g.If(o.Data != "", view.Button("Open its bytes in Learn", view.Hook("as-bytes"), view.Do(action.AsBytes, "")))),
		Say: view.Say("This page reads gzip, zlib, raw DEFLATE, ZIP, PNG, JPEG, " +
			"fax (TIFF), bzip2, PDF, MP3 and HTTP/2 headers."),
		Why:  view.Say("Learn can still build a Huffman code for the bytes of any file."),
		Side: g.Group{h.H2(g.Text("Where else Huffman codes live")), Elsewhere()},
	}
}
