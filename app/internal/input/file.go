package input

import (
	"huffman-tutor/app/internal/document"
	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/pace"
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

// OpenFile makes a file the input.
// A workbook, an exported code table, or any file opened under Table, goes into the table's field.
// Under Code, a file goes into the code's field.
func (in *Input) OpenFile(file lesson.File, shown Shown) Change {
	if in.source.Kind() == Text && !document.IsArchive(file.Data) && !looksExported(file.Data) {
		return in.change(FileKeys(file))
	}
	return in.lookInto(file, "", shown)
}

// recode takes a table from its file again, in another encoding.
func (in *Input) recode(encoding string, shown Shown) Change {
	file, _, ok := in.source.Origin()
	if !ok {
		return Change{}
	}
	return in.lookInto(file, encoding, shown)
}

// lookInto finds out what a file holds, which takes time, and then makes that the input.
func (in *Input) lookInto(file lesson.File, encoding string, shown Shown) Change {
	return Change{Later: func(paced pace.Pace) func() Change {
		found, err := contentsOf(file, encoding, in.legacy, paced)
		return func() Change {
			if err != nil {
				in.refusal = err.Error()
				return Change{}
			}
			return in.take(found, shown)
		}
	}}
}

func (in *Input) take(found contents, shown Shown) Change {
	const wayToBytes = " To code its bytes, open it under Text."
	switch {
	case found.doc.Form == document.Plain && !found.Binary && table.IsSaved(found.Text):
		return in.takeExported(found, shown.Rule)
	case in.source.Kind() == Text && found.doc.Form != document.Sheet:
		return in.change(FileKeys(found.file))
	case found.doc.Form == document.Closed:
		in.refusal = found.whyClosed() + wayToBytes
	case found.Binary:
		in.refusal = found.whyNoTable() + wayToBytes
	case in.source.Kind().IsCode():
		return in.change(link.Of(in.source.Kind().Key, found.tableKeys().Get(key.Table)))
	default:
		return in.change(found.tableKeys())
	}
	return Change{}
}
