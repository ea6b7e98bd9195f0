package files

import (
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/lesson/files/parts"
	"huffman-tutor/app/internal/view"
)

// unpasted is the scene while the field for hexadecimal holds no byte.
type unpasted struct{}

func (unpasted) Timeline() lesson.Timeline { return lesson.Timeline{Still: true} }

func (unpasted) Frame(lesson.Moment, *view.Screen) lesson.Frame {
	return lesson.Frame{
		Picture: view.Invitation("Paste bytes in hexadecimal",
			"As 1f 8b 08, as 0x1f, 0x8b, or as xxd or hexdump -C prints them."),
		Say:  view.Say("Pasted bytes are read as a file of those bytes would be."),
		Why:  view.Say("A header block of HTTP/2 bears no mark to know it by, so choose that under “Read as”."),
		Side: parts.NoCodes("There are none to show yet."),
	}
}
