package coding

import (
	"errors"

	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/source"
	"huffman-tutor/codec"
)

// RunFor codes an input with the tree that link keys choose. The notice says why a tree of the learner's was not used.
func RunFor(in *source.Input, keys link.Link, paced pace.Pace) (run *Run, notice string, err error) {
	if in.Given != nil {
		run, err = givenRun(in, paced)
		return run, "", err
	}
	if own := keys.Get(key.Tree); own != "" {
		run, err = Adopt(in, own, paced)
		if err == nil || errors.Is(err, pace.ErrCancelled) {
			return run, "", err
		}
		notice = err.Error() + " The page shows its own tree instead."
	}
	rule, err := RuleFor(in, keys, paced)
	if err != nil {
		return nil, notice, err
	}
	run, err = NewRun(in, rule, paced)
	return run, notice, err
}

// givenRun encodes the message with a code as it was given. One that is not prefix-free has no tree, and so no run.
func givenRun(in *source.Input, paced pace.Pace) (run *Run, err error) {
	if in.Given.Tree != nil {
		run, err = RunOf(in, codec.Rule{}, in.Given.Tree, paced)
	}
	return run, err
}

// A Setting is a link key with the values that it may have. The first is its default.
type Setting struct {
	Key, Label string
	Choices    []Choice
}

// RuleSettings are the three choices that make a rule.
var RuleSettings = []Setting{
	{key.Ties, "In a tie, take", TieChoices},
	{key.Order, "Line symbols up", OrderChoices},
	{key.Zero, "Give the 0 to", ZeroChoices},
}
