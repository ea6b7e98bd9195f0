// Package learn holds the stages that take a text through Huffman coding and back.
package learn

import (
	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/columns"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/lesson/given"
	"huffman-tutor/app/internal/lesson/why"
	"huffman-tutor/app/internal/programs"
)

// The link keys of the stages.
const (
	heapKey = "heap" // "1" shows the heap in Build
	bitsKey = "bits" // the learner's own bits in Decode
	flipKey = "flip" // or else the bits of the encoded text that are flipped, counted from 1
)

// The actions of the stages.
const (
	copyBits = action.OfStage + "copy-bits"
	flipBit  = action.OfStage + "flip" // Arg: the bit, counted from 0
)

// BuildName names the stage that builds the tree.
const BuildName = "build"

// Stages lists the stages in their order.
var Stages = []*lesson.Stage{
	why.Stage,
	{Name: "count", Title: "Count", Open: openCount},
	{Name: BuildName, Title: "Build", Keys: []string{heapKey, columns.Key, programs.LanguageKey}, Open: openBuild},
	{Name: given.StageName, Title: "Codes", Open: openCodes, OpenCode: openGivenCodes},
	{Name: "encode", Title: "Encode", Open: openEncode, OpenCode: openGivenEncode},
	{
		Name: "decode", Title: "Decode", Open: openDecode, OpenCode: openGivenDecode,
		Keys: []string{bitsKey, flipKey}, Stale: []string{bitsKey, flipKey},
	},
}
