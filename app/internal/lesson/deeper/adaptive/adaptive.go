// Package adaptive is the lesson on adaptive Huffman coding: an encoder and a
// decoder grow the same tree, and no table passes between them.
package adaptive

import (
	"time"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/source"
	"huffman-tutor/codec"
	fgk "huffman-tutor/codec/adaptive"
)

// Stage is the lesson's tab.
var Stage = &lesson.Stage{Name: "adaptive", Title: "Adaptive",
	Question: "What if the counts are not known ahead?", Open: open}

// The first mostSteps symbols are animated, with a checkpoint before every stride of them.
const mostSteps, stride = 2000, 50

// A step sends one symbol. It has a beat for each side, two for each swap, and the rest.
const (
	sending = iota
	receiving
	swapping
)

// A record is what one step did. Step 0 did nothing.
type record struct {
	// symbol is what the decoder read.
	symbol int
	// The step's bits run from start to end: a path in the tree and, from spelt on, any spelling.
	start, spelt, end int
	swaps             int
	// static is what the static code has spent by now, table included.
	static int
}

func (r record) isNew() bool { return r.spelt < r.end }

// A pair is the two sides after the same number of symbols.
type pair struct {
	encoder *fgk.Encoder
	decoder *fgk.Decoder
}

func (p pair) clone() pair { return pair{p.encoder.Clone(), p.decoder.Clone()} }

type scene struct {
	*coding.Run
	spelling    fgk.Spelling
	numbers     map[string]int // of the symbols animated
	records     []record
	checkpoints []pair
	bits        codec.Bits
	// swaps counts those of the animated symbols, and total the bits of the whole text.
	swaps, total int
}

func open(setup lesson.Setup) (lesson.Scene, error) {
	run := setup.Run
	s := &scene{Run: run, spelling: fgk.SpellingFor(run.Symbols),
		numbers: map[string]int{}, records: []record{{static: run.TableBits}}}
	sides := pair{fgk.NewEncoder(s.spelling), fgk.NewDecoder(s.spelling)}
	for i, symbol := range run.Text.Read(nil, 0, mostSteps) {
		if i%stride == 0 {
			s.checkpoints = append(s.checkpoints, sides.clone())
			if err := setup.Pace(task, i, run.Text.Len()); err != nil {
				return nil, err
			}
		}
		if err := s.record(sides, symbol); err != nil {
			return nil, err
		}
	}
	return s, s.measureRest(sides.encoder, setup.Pace)
}

const task = "Coding adaptively"

// record passes a symbol from one side to the other, and notes what that took.
func (s *scene) record(sides pair, symbol int) error {
	text, tree, last := s.Symbols[symbol], sides.encoder.Tree(), s.records[s.steps()]
	s.numbers[text] = symbol
	r := record{start: last.end, spelt: last.end, static: last.static + s.Tree.Depth(symbol)}
	for id := sides.encoder.Leaf(text); id != tree.Root(); id = tree.Parent(id) {
		r.spelt++
	}
	sides.decoder.Watch = func(_, _ int, done bool) {
		if done {
			r.swaps++
		}
	}
	if err := sides.encoder.Append(&s.bits, text); err != nil {
		return err
	}
	read, err := sides.decoder.Next(s.bits)
	r.symbol, r.end = s.numbers[read], s.bits.Len()
	s.records, s.swaps, s.total = append(s.records, r), s.swaps+r.swaps, r.end
	return err
}

// measureRest encodes what is not animated, and keeps only its length.
func (s *scene) measureRest(encoder *fgk.Encoder, pace pace.Pace) error {
	var block []int
	for from := s.steps(); from < s.Text.Len(); from += len(block) {
		var bits codec.Bits
		block = s.Text.Read(block[:0], from, from+source.BlockSize/2)
		for _, symbol := range block {
			if err := encoder.Append(&bits, s.Symbols[symbol]); err != nil {
				return err
			}
		}
		s.total += bits.Len()
		if err := pace(task, from, s.Text.Len()); err != nil {
			return err
		}
	}
	return nil
}

func (s *scene) steps() int { return len(s.records) - 1 }

func (s *scene) Timeline() lesson.Timeline {
	return lesson.Timeline{Steps: s.steps(), Noun: "Symbol", Beat: 650 * time.Millisecond, Still: s.steps() == 0,
		Beats: func(step int) int { return swapping + 2*s.records[step].swaps + 1 }}
}

// A still is both trees at one moment.
type still struct {
	encoder, decoder *fgk.Tree
	// leaf is that of the step's symbol, and swap the two nodes changing places, if any are.
	leaf int
	swap []int
}

// replay runs both sides from the last checkpoint up to a moment after step 0.
func (s *scene) replay(at lesson.Moment) still {
	checkpoint := (at.Step - 1) / stride
	sides := s.checkpoints[checkpoint].clone()
	pass := func(i int) {
		// Neither can fail: open has done the same.
		_ = sides.encoder.Append(new(codec.Bits), s.Symbols[s.Text.At(i)])
		_, _ = sides.decoder.Next(s.bits)
	}
	for i := checkpoint * stride; i < at.Step-1; i++ {
		pass(i)
	}
	now := still{encoder: sides.encoder.Tree(), decoder: sides.decoder.Tree()}
	catch := func(tree **fgk.Tree) fgk.Watcher {
		beat := swapping
		return func(a, b int, _ bool) {
			if beat == at.Beat {
				*tree, now.swap = (*tree).Clone(), []int{b, a}
			}
			beat++
		}
	}
	if at.Beat >= swapping {
		sides.encoder.Watch, sides.decoder.Watch = catch(&now.encoder), catch(&now.decoder)
		pass(at.Step - 1)
	}
	now.leaf = sides.encoder.Leaf(s.Symbols[s.records[at.Step].symbol])
	return now
}
