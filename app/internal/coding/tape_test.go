package coding

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"huffman-tutor/app/internal/must"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/codec"
)

// replay decodes by matching codes as strings, without walking the tree.
func replay(tree *codec.Tree, bits codec.Bits) (found []Word) {
	codes := make([]string, tree.Symbols())
	for symbol := range codes {
		codes[symbol] = tree.Code(symbol).String()
	}
	for text, at := bits.String(), 0; ; {
		symbol := slices.IndexFunc(codes, func(code string) bool { return strings.HasPrefix(text[at:], code) })
		if symbol < 0 {
			return found
		}
		found = append(found, Word{len(found), symbol, at, at + len(codes[symbol])})
		at += len(codes[symbol])
	}
}

func where(all []Word, keep func(Word) bool) []Word {
	return slices.DeleteFunc(slices.Clone(all), func(w Word) bool { return !keep(w) })
}

func TestTapesAgreeWithAReplay(t *testing.T) {
	eachRun(t, func(t *testing.T, run *Run, random *rand.Rand) {
		sent := run.Tape.Bits
		for _, word := range replay(run.Tree, sent) {
			if word.Symbol != run.Text.At(word.Index) {
				t.Fatalf("%+v is not in the text", word)
			}
		}
		checkTape(t, run.Tape, random)
		for _, bits := range []codec.Bits{{}, sent, sent.Slice(0, sent.Len()-1), sent.Flip(sent.Len() / 2)} {
			checkTape(t, must.Get(Scan(run.Tree, bits, pace.Unhurried)), random)
		}
	})
}

func checkTape(t *testing.T, tape *Tape, random *rand.Rand) {
	all, length := replay(tape.Tree, tape.Bits), tape.Bits.Len()
	rest, readable := Word{len(all), codec.None, 0, length}, length
	if len(all) > 0 {
		rest.Start = all[len(all)-1].End
	}
	if tape.Tree.Symbols() == 1 && rest.Start < length { // only a lone symbol's tree has a dead end
		readable = rest.Start + 1
		same(t, "dead end", tape.Follow(rest.Start, readable), codec.None)
	}
	same(t, "extent", []int{tape.Symbols, tape.Used, tape.Readable()}, []int{len(all), rest.Start, readable})
	same(t, "the rest", tape.WordAt(rest.Start), rest)
	for _, w := range all {
		if tape.WordAt(w.Start) != w || tape.WordAt(w.End-1) != w || tape.Follow(w.Start, w.End) != w.Symbol {
			t.Fatalf("%+v is not found", w)
		}
	}
	for range 30 {
		from, span := random.IntN(length+4)-2, random.IntN(12)
		same(t, "across", tape.Across(from, from+span), where(all, func(w Word) bool { return max(w.Start, from) < min(w.End, from+span) }))
		from = random.IntN(len(all)+4) - 2
		same(t, "words", tape.Words(from, from+span), where(all, func(w Word) bool { return from <= w.Index && w.Index < from+span }))
	}
}

// replayDamages cuts both readings at the boundaries they share, and keeps the pieces with a flip in them.
func replayDamages(sent, read []Word, flips []int, length, readable int) (found []Damage) {
	readBy := map[int]int{}
	for _, w := range read {
		readBy[w.End] = w.Index + 1
	}
	var d Damage
	for _, w := range sent {
		count, shared := readBy[w.End]
		if !shared && w.End < length {
			continue
		} else if !shared {
			count = len(read)
		}
		if i, _ := slices.BinarySearch(flips, d.Start); i < len(flips) && flips[i] < min(w.End, readable) {
			d.Flip, d.End, d.Lost, d.Wrong, d.Recovers = flips[i], w.End, w.Index+1-d.Sent, count-d.Read, shared
			found = append(found, d)
		}
		d = Damage{Start: w.End, Sent: w.Index + 1, Read: count}
	}
	return found
}

func TestDamagesAgreeWithAReplay(t *testing.T) {
	eachRun(t, func(t *testing.T, run *Run, random *rand.Rand) {
		sent, length := replay(run.Tree, run.Tape.Bits), run.Tape.Bits.Len()
		for round := range 40 {
			bits, flips := run.Tape.Bits, random.Perm(length)[:min(1+round%5, length)]
			slices.Sort(flips)
			for _, flip := range flips {
				bits = bits.Flip(flip)
			}
			got, ok := Differences(run.Tape.Bits, bits, len(flips))
			_, tooMany := Differences(run.Tape.Bits, bits, len(flips)-1)
			_, shorter := Differences(run.Tape.Bits, bits.Slice(0, length-1), length)
			same(t, "differences", []any{got, ok, tooMany, shorter}, []any{flips, true, false, false})
			read := must.Get(Scan(run.Tree, bits, pace.Unhurried))
			same(t, "damages", must.Get(Damages(run.Tape, read, flips, pace.Unhurried)), replayDamages(sent, replay(run.Tree, bits), flips, length, read.Readable()))
		}
	})
}
