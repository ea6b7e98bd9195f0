package parts

import "huffman-tutor/app/internal/lesson"

// A Reader reads a file in one format. It tells progress how many bytes are done, and stops at its error.
type Reader[File any] func(data string, progress func(done int) error) (*File, error)

// Read reads the setup's file once, however often link keys change. doing names the work while it lasts.
func Read[File any](setup lesson.Setup, doing string, read Reader[File]) (*File, error) {
	kept, data := lesson.Cached[*File](setup.Cache), setup.File.Data
	if *kept != nil {
		return *kept, nil
	}
	file, err := read(data, func(done int) error { return setup.Pace(doing, done, len(data)) })
	if err != nil {
		return nil, err
	}
	*kept = file
	return file, nil
}

// TopBitFirst returns bit i of data whose bytes are read from their top bit.
func TopBitFirst(data string, i int) int { return int(data[i/8] >> (7 - i%8) & 1) }
