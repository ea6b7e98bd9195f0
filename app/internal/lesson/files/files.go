// Package files is the stage that shows the Huffman codes inside real files.
// It recognises a file by its content and hands it to the scene of its format.
package files

import (
	"errors"
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/lesson/files/bzip2"
	"huffman-tutor/app/internal/lesson/files/deflate"
	"huffman-tutor/app/internal/lesson/files/fax"
	"huffman-tutor/app/internal/lesson/files/hpack"
	"huffman-tutor/app/internal/lesson/files/jpeg"
	"huffman-tutor/app/internal/lesson/files/mp3"
	"huffman-tutor/app/internal/lesson/files/pdf"
	"huffman-tutor/app/internal/view"
)

// formats lists the formats that are read. The first that recognises a file opens it.
var formats = []lesson.Format{
	deflate.Format,
	jpeg.Format,
	fax.Format,
	bzip2.Format,
	pdf.Format,
	mp3.Format, // it may have no mark, and is then guessed from its frames
	hpack.Format,
}

// Stage is the inspector.
var Stage = &lesson.Stage{Name: "files", Title: "Real files",
	Standalone: true, Inspects: true, Keys: keys(), Open: open}

// Samples lists the samples of every format, with the twins last.
var Samples = samples()

func keys() []string {
	all := []string{key.As}
	for _, format := range formats {
		all = append(all, format.Keys...)
	}
	return all
}

func samples() []lesson.Sample {
	var singles, twins []lesson.Sample
	for _, format := range formats {
		for _, sample := range format.Samples {
			if sample.Twin {
				twins = append(twins, sample)
			} else {
				singles = append(singles, sample)
			}
		}
	}
	return append(singles, twins...)
}

// MediaType returns the type under which the browser is to show a file, or "" if it is not to.
func MediaType(data string) string {
	format, _ := recognise(data)
	return format.MediaType
}

func recognise(data string) (lesson.Format, bool) {
	for _, format := range formats {
		if format.Recognises(data) {
			return format, true
		}
	}
	return lesson.Format{}, false
}

func open(setup lesson.Setup) (lesson.Scene, error) {
	data, origin := setup.File.Data, setup.File.Origin
	switch {
	case origin == lesson.HeaderLines:
		return hpack.OpenLines(data), nil
	case origin == lesson.Pasted && data == "":
		return unpasted{}, nil
	case origin == lesson.Pasted && setup.Link.Get(key.As) == hpack.Name:
		return hpack.OpenBlock(data), nil
	}
	for _, format := range candidates(data) {
		scene, err := format.Open(setup)
		if !errors.Is(err, lesson.ErrOtherFormat) {
			return scene, err
		}
	}
	return other{setup.File, kindOf(data)}, nil
}

// candidates lists the formats that a file may be of. A mark of any kind outweighs a guess.
func candidates(data string) []lesson.Format {
	format, recognised := recognise(data)
	if recognised {
		return []lesson.Format{format}
	}
	_, known := knownKind(data)
	if known {
		return nil
	}
	return slices.DeleteFunc(slices.Clone(formats), func(f lesson.Format) bool { return !f.Unmarked })
}

// Elsewhere says where else Huffman codes live.
func Elsewhere() g.Node {
	place := func(name, fact string) g.Node { return h.Li(view.Strong(name), g.Text(" "+fact)) }
	return h.Ul(h.Class("elsewhere"),
		place("Brotli", "compresses web pages with LZ77 and Huffman codes."),
		place("Zstandard", "uses them for the bytes that it does not copy."),
		place("AAC", "codes sound with a choice of fixed tables, as MP3 does."),
		place("GIF", "does not use them: it uses LZW."))
}
