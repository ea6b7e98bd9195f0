package coding

import (
	"errors"
	"strings"

	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/source"
	"huffman-tutor/codec"
)

// TreeKey returns the value of the link key "tree" for a tree: its codes in symbol order, joined by dots.
func TreeKey(tree *codec.Tree) string {
	codes := make([]string, tree.Symbols())
	for symbol := range codes {
		codes[symbol] = tree.Code(symbol).String()
	}
	return strings.Join(codes, ".")
}

//nolint:revive,staticcheck // sentences for the learner
var (
	errMiscounted = errors.New("The link’s tree does not give one code of 0s and 1s to each symbol.")
	errClashing   = errors.New("The codes of the link’s tree are not prefix-free.")
	errNotHuffman = errors.New("Huffman’s algorithm cannot build the link’s tree from these weights.")
)

// Adopt makes a run of the learner's own tree, given as a TreeKey. Errors are sentences, or come from pace.
func Adopt(in *source.Input, key string, pace pace.Pace) (*Run, error) {
	if strings.Trim(key, "01.") != "" || strings.Count(key, ".")+1 != len(in.Symbols) {
		return nil, errMiscounted
	}
	codes := make([]codec.Bits, len(in.Symbols))
	for symbol := range codes {
		var code string
		code, key, _ = strings.Cut(key, ".")
		codes[symbol], _ = codec.ParseBits(code) // there is nothing but bits in it
		if err := pace.Every(256, "Reading your tree", symbol, len(codes)); err != nil {
			return nil, err
		}
	}
	given, err := codec.FromCodes(codes, in.Weights)
	if err != nil {
		return nil, errClashing
	}
	replay, err := Replayed(given, pace)
	if err != nil {
		return nil, err
	}
	tree, err := replay.Tree()
	if err != nil {
		return nil, errNotHuffman
	}
	run, err := RunOf(in, codec.Rule{}, tree, pace)
	if err != nil {
		return nil, err
	}
	run.Own = true
	return run, nil
}

// Replayed replays a tree as far as Huffman's algorithm can follow it. The error comes from pace.
func Replayed(tree *codec.Tree, pace pace.Pace) (*codec.Replay, error) {
	replay := codec.NewReplay(tree)
	for merges := 0; replay.Merge(); merges++ {
		if err := pace.Every(256, "Replaying your merges", merges, tree.Symbols()); err != nil {
			return nil, err
		}
	}
	return replay, nil
}
