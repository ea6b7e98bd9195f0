package source

import (
	"errors"

	"huffman-tutor/app/internal/table"
	"huffman-tutor/app/internal/words"
)

// The most that the page takes.
const (
	MostBytes   = 32 << 20          // in a text or file
	MostSymbols = table.MostSymbols // distinct ones
)

//nolint:revive,staticcheck // sentences for the learner
var (
	errTooLarge = errors.New("This is larger than the limit of 32 MiB for a text or file.")
	errExpands  = errors.New("As UTF-8 text this file is larger than the limit of 32 MiB. It can be read as bytes.")
	errTooMany  = errors.New("This has more than the limit of " + words.Number(MostSymbols) +
		" distinct symbols. It can be read as bytes.")
)

// CheckSize refuses a text or file of more than MostBytes.
func CheckSize(bytes int) error {
	if bytes > MostBytes {
		return errTooLarge
	}
	return nil
}
