package input

import (
	"strings"

	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/source"
	"huffman-tutor/app/internal/table"
)

// Await notes that the browser has begun to read a file.
func (in *Input) Await(name string) {
	in.awaited = &name
	in.refusal = ""
}

// Awaited returns the name of the file that the browser is reading, if it is reading one.
func (in *Input) Awaited() (name string, ok bool) {
	if in.awaited == nil {
		return "", false
	}
	return *in.awaited, true
}

// Arrived reports whether a file is the one awaited, and if so ends the wait.
func (in *Input) Arrived(name string) bool {
	if in.awaited == nil || *in.awaited != name {
		return false
	}
	in.StopWaiting()
	return true
}

// StopWaiting gives up the file that is being read.
func (in *Input) StopWaiting() { in.awaited = nil }

// Unreadable refuses a file that the browser could not read.
func (in *Input) Unreadable(name string) {
	in.refusal = "The browser could not read “" + name + "”. If it is a folder, open a file inside it."
}

// OpenFile makes a file the input. An exported code table, or any file opened under Table, goes into the field.
func (in *Input) OpenFile(file lesson.File, shown Shown) Change {
	switch {
	case table.IsSaved(file.Data):
		return in.openExported(file, shown.Rule)
	case in.source.Kind() == Text:
		return in.change(FileKeys(file))
	}
	return Change{Later: func(paced pace.Pace) func() Change {
		decoded, err := source.Decode(file.Data, "", in.legacy, paced)
		return func() Change { return in.takeTable(file.Name, decoded, err) }
	}}
}

// takeTable puts the text of a file into the table's field.
func (in *Input) takeTable(name string, decoded source.Decoded, err error) Change {
	switch {
	case decoded.Binary:
		in.refusal = "“" + name + "” is not a text file. Save the table as CSV, or copy its cells and paste them here."
		return Change{}
	case err != nil:
		in.refusal = err.Error()
		return Change{}
	}
	typed := strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(decoded.Text)
	change := in.change(link.Of(key.Table, typed))
	if decoded.Guessed {
		change.Notices = []string{
			"The file is not UTF-8, so it was read as Windows-1252. If a symbol looks wrong, save it as UTF-8.",
		}
	}
	return change
}
