package input

import (
	"errors"
	"slices"

	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/source"
	"huffman-tutor/app/internal/table"
	"huffman-tutor/app/internal/words"
	"huffman-tutor/codec"
)

// asWeights is the value of key.Holds that keeps a table from being read as a code.
const asWeights = "weights"

//nolint:revive,staticcheck // a sentence for the learner
var errNoLengths = errors.New("Every length is 0, which means no code. Give at least one symbol a length above 0.")

func (s Source) readCodes(paced pace.Pace) (Reading, error) {
	return s.codesOf(s.Get(key.Codes), paced)
}

func (s Source) readLengths(paced pace.Pace) (Reading, error) {
	return s.lengthsOf(s.Get(key.Lengths), paced)
}

func (s Source) codesOf(typed string, paced pace.Pace) (Reading, error) {
	err := source.CheckSize(len(typed))
	if err != nil {
		return Reading{}, err
	}
	codes, notices, err := table.ReadGivenCodes(typed, paced)
	if err != nil {
		return Reading{}, err
	}
	symbols, given, err := source.GivenCodes(codes, paced)
	if err != nil {
		return Reading{}, err
	}
	return s.withCode(symbols, given, notices, paced)
}

// lengthsOf returns lengths that no code has along with the error, so that the page can show why.
func (s Source) lengthsOf(typed string, paced pace.Pace) (Reading, error) {
	err := source.CheckSize(len(typed))
	if err != nil {
		return Reading{}, err
	}
	lengths, notices, err := table.ReadLengths(typed, paced)
	if err != nil {
		return Reading{}, err
	}
	listed := len(lengths)
	lengths = slices.DeleteFunc(lengths, func(length table.Length) bool { return length.Bits == 0 })
	uncoded := listed - len(lengths)
	if uncoded > 0 {
		if len(lengths) == 0 {
			return Reading{}, errNoLengths
		}
		notices = append(notices, words.Count(uncoded, "symbol")+
			words.Pick(uncoded, " has length 0, so it gets", " have length 0, so they get")+" no code.")
	}
	symbols, given, err := source.GivenLengths(lengths, paced)
	if err != nil {
		return Reading{}, err
	}
	got, err := s.withCode(symbols, given, notices, paced)
	if given != nil && given.Codes == nil && !errors.Is(err, pace.ErrCancelled) {
		err = errors.New("No prefix-free code has these lengths: Kraft’s sum is " + given.Kraft().String() +
			", and it may be at most 1. Make some codes longer.")
	}
	return got, err
}

// withCode makes an input of a code and its message. Every weight is 0, for none is known.
func (s Source) withCode(symbols []string, given *source.Given, notices []string, paced pace.Pace) (Reading, error) {
	got, err := s.withMessage(&table.Table{
		Symbols: symbols, Weights: make([]codec.Weight, len(symbols)), Counts: true,
		Notices: notices, Label: source.Label,
	}, paced)
	got.Input.Given = given
	return got, err
}

// suggested says what a table seems to hold, unless the learner has settled that it holds weights.
func (s Source) suggested(typed string) table.Hint {
	if s.Get(key.Holds) == asWeights || s.Get(key.Weights) != "" {
		return table.Weights
	}
	return table.Suggests(typed)
}

// readTable reads a table as weights, or as the code that it plainly is.
func (s Source) readTable(paced pace.Pace) (got Reading, err error) {
	typed := s.Get(key.Table)
	hint, notice := s.suggested(typed), ""
	switch hint {
	case table.Codes:
		got, err = s.codesOf(typed, paced)
		notice = "This table lists codes, so it is read as a code and not as weights."
	case table.Lengths:
		got, err = s.lengthsOf(typed, paced)
		notice = "This table lists code lengths, so it is read as their canonical code and not as weights."
	default:
		got, err = s.readWeights(paced)
	}
	if notice != "" {
		got.doubt(notice, "Read it as weights", link.Of(key.Holds, asWeights))
	}
	if hint == table.MaybeCodes && got.Offer == nil && !repeatsWeight(got.Input) {
		got.doubt("These numbers are read as weights, but they could be codes.",
			"Read it as a code", link.Of(key.Codes, typed))
	}
	return got, err
}

// repeatsWeight reports whether two symbols weigh the same. Nobody means `a 1, b 1` as a code.
func repeatsWeight(in *source.Input) bool {
	if in == nil {
		return false
	}
	seen := map[string]bool{}
	for _, weight := range in.Weights {
		if seen[weight.String()] {
			return true
		}
		seen[weight.String()] = true
	}
	return false
}
