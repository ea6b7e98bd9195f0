// Package specimen owns the file that Real files looks into: the learner's own, or a sample that the page makes.
package specimen

import (
	"cmp"

	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/lesson/files/hpack"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/codec/deflate"
)

// A Specimen is a file to look into.
type Specimen struct {
	lesson.File
	// Cache holds what has been read of the file.
	Cache *lesson.Cache
	// Sample is its value for the link key "sample", or "" for the learner's file.
	Sample string
	// From is the data that a sample was made of, or the hexadecimal that was pasted.
	From string
	// Problem says where that hexadecimal goes wrong.
	Problem string
	// Twins is not nil if the sample is one of the two gzip files of the learner's input.
	Twins *Twins
}

// Twins are two gzip files of the same data: ours uses Huffman codes alone, and the browser's LZ77 as well.
type Twins struct{ Ours, Browsers string }

// Ours is the value of the sample that is our twin.
const Ours = "ours"

// Hex is the value of the link key "sample" while bytes are pasted in hexadecimal.
const Hex = "hex"

func pasted(hex string) *Specimen {
	data, problem := readHex(hex)
	file := lesson.File{Name: "Pasted bytes", Data: data, Origin: lesson.Pasted}
	return &Specimen{File: file, Sample: Hex, From: hex, Problem: problem}
}

// embedded returns a sample that the page holds. Typed header lines take the place of those of HTTP/2's.
func embedded(sample lesson.Sample, headers string) *Specimen {
	file := lesson.File{Name: sample.File, Data: sample.Data}
	if sample.Value == hpack.Name {
		file.Data, file.Origin = cmp.Or(headers, sample.Data), lesson.HeaderLines
	}
	return &Specimen{File: file, Sample: sample.Value}
}

// twin returns one of two twins as a specimen.
func twin(sample lesson.Sample, from string, twins *Twins) *Specimen {
	data := twins.Browsers
	if sample.Value == Ours {
		data = twins.Ours
	}
	return &Specimen{File: lesson.File{Name: sample.File, Data: data}, Sample: sample.Value, From: from, Twins: twins}
}

// Gzip writes our gzip file of some data. It fails only when it is cancelled, and then its result is not used.
func Gzip(data string, paced pace.Pace) string {
	file, _ := deflate.Gzip(data, func(done int) error { return paced("Writing a gzip file", done, 2*len(data)) })
	return string(file)
}
