package input

import (
	"errors"

	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/source"
	"huffman-tutor/app/internal/table"
	"huffman-tutor/app/internal/words"
)

// longestRespelt bounds, in bytes, the message that is read a second time for the sake of an offer.
const longestRespelt = 100_000

// withMessage reads a table's message. One that differs from the table only in case or spaces gets an offer,
// which comes with the error.
func (s Source) withMessage(t *table.Table, paced pace.Pace) (Reading, error) {
	message := s.Get(key.Message)
	in, problem := source.FromTable(t, message, paced)
	got := Reading{Input: in, Notices: t.Notices}
	if problem == nil || errors.Is(problem, pace.ErrCancelled) || len(message) > longestRespelt {
		return got, problem
	}
	respelt, err := t.Respell(message, paced)
	if errors.Is(err, pace.ErrCancelled) {
		return got, err
	}
	if respelt != "" {
		got.doubt("The message differs from the table only in case or spaces.",
			"Change it to “"+words.Shorten(respelt, 20)+"”", link.Of(key.Message, respelt))
	}
	return got, problem
}
