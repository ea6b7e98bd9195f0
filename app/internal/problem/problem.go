// Package problem generates exercises from a seed and marks replies to them.
//
// Teachers hand out links to these problems, so what New returns for given arguments must never
// change: add new kinds outside the round of mixed ones. testdata/pinned.txt guards that.
package problem

import (
	"slices"
	"strconv"
	"strings"

	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/codec"
	"huffman-tutor/codec/radix"
)

// A Kind is a type of problem, by its name in links and in stored progress.
type Kind string

// The kinds of problem. Mixed stands for those of Round in turn.
const (
	Mixed   Kind = ""
	Encode  Kind = "encode"
	Decode  Kind = "decode"
	Build   Kind = "build"
	Total   Kind = "total"
	Prefix  Kind = "prefix"
	Average Kind = "average"
	Huffman Kind = "huffman"
	Saving  Kind = "saving"
	Concept Kind = "concept"
	// These are set only when they are asked for.
	Kraft     Kind = "kraft"
	Canonical Kind = "canonical"
	Ternary   Kind = "ternary"
)

// Round is the order of the kinds in a mixed set.
var Round = []Kind{Encode, Decode, Build, Total, Prefix, Average, Huffman, Saving, Concept}

// A Problem is one exercise. Its symbols are the letters from A on.
type Problem struct {
	Kind Kind
	// Question is what is asked, and Hint says how to reply.
	Question, Hint string
	// Counts, Lengths and Codes are the rows of the table that comes with the question. Any may be nil.
	Counts, Lengths []int
	Codes           []string
	// Message is the text to encode or to find, and Bits is its code.
	Message, Bits string
	// Choices are the replies on offer, if the reply is not typed.
	Choices []Choice
	// Answer is a right reply, and Reason says why.
	Answer, Reason string
	// Tree shows the solution. It is nil if there is none to draw.
	Tree *codec.Tree
	// Ternary takes the place of Tree in a problem with three digits.
	Ternary *radix.Tree
	// Worked leads to the page that works the problem through.
	Worked link.Link

	counts  []int // what the problem was made from, shown or not
	weights []codec.Weight
}

// A Choice is a reply that can be picked. Fault says why it is wrong, and is "" for the right one.
type Choice struct{ Text, Fault string }

// New returns problem number (from 1) of a set, at a level from 1 to 3.
func New(seed string, level int, kind Kind, number int) *Problem {
	turn := number - 1
	if kind == Mixed {
		kind, turn = Round[turn%len(Round)], turn/len(Round)
	}
	r := random(hash(strings.Join([]string{seed, strconv.Itoa(level), string(kind), strconv.Itoa(turn)}, "\n")))
	p := &Problem{Kind: kind}
	if kind == Concept {
		order := random(hash(seed))
		p.askConcept(concepts[order.shuffled(len(concepts))[turn%len(concepts)]], &r)
		return p
	}
	p.drawCounts(level, &r)
	switch kind {
	case Encode, Decode:
		p.askMessage(level, &r)
	case Prefix:
		p.askPrefix(&r)
	case Huffman:
		p.askHuffman(level, &r)
	case Kraft:
		p.askKraft(&r)
	case Canonical:
		p.askCanonical()
	case Ternary:
		p.askTernary(level, &r)
	default:
		p.askCounts()
	}
	return p
}

// ID names the problem by its content, so that it is the same in every set that holds it.
func (p *Problem) ID() string {
	content := string(p.Kind) + p.Message + strings.Join(p.Codes, " ")
	for _, count := range slices.Concat(p.Counts, p.Lengths) {
		content += " " + strconv.Itoa(count)
	}
	if p.Kind == Concept {
		content = p.Worked.String() // unlike the wording, this stays put
	}
	return strconv.FormatUint(hash(content)>>16, 36)
}

// Letter returns the letter of a symbol.
func Letter(symbol int) string { return string(rune('A' + symbol)) }

// drawCounts picks counts that are skewed enough to save a twentieth over fixed-length codes. Only level 3 repeats one.
func (p *Problem) drawCounts(level int, r *random) {
	symbols, heaviest := 2+2*level, 12*level
	for p.Tree == nil || 20*p.total() > 19*p.fixed() {
		p.counts, p.weights = r.shuffled(heaviest)[:symbols], nil
		if level == 3 {
			p.counts[r.below(symbols-1)] = p.counts[symbols-1]
		}
		for i := range p.counts {
			p.counts[i]++
			p.weights = append(p.weights, codec.Whole(uint64(p.counts[i])))
		}
		p.Tree, _ = codec.Build(p.weights, codec.Rule{}) // no weight is 0
	}
	table := p.list(" ", "\n", func(i int) string { return strconv.Itoa(p.counts[i]) })
	p.Worked = link.Of("table", table, "stage", "build", "step", "0")
}

// list writes each letter with its value.
func (p *Problem) list(within, between string, value func(symbol int) string) string {
	entries := make([]string, len(p.counts))
	for i := range entries {
		entries[i] = Letter(i) + within + value(i)
	}
	return strings.Join(entries, between)
}

func (p *Problem) askMessage(level int, r *random) {
	p.Codes = codesOf(p.Tree)
	for range 2 + 3*level {
		p.Message += Letter(r.below(len(p.Codes)))
	}
	parts := spell(p.Message, p.Codes)
	p.Bits = strings.Join(parts, "")
	p.Worked = p.Worked.With("message", p.Message).With("stage", string(p.Kind))
	p.Question = "Encode this message with the code in the table."
	p.Hint = "Type the bits. Spaces are fine."
	p.Answer = p.Bits
	p.Reason = view.Sentence("One code after another, {} is {}.", p.Message, strings.Join(parts, " "))
	if p.Kind == Decode {
		p.Question = "Decode these bits with the code in the table."
		p.Hint = "Type the letters."
		p.Answer = p.Message
	}
}

func (p *Problem) askCounts() {
	p.Counts = p.counts
	codes, terms := codesOf(p.Tree), make([]string, len(p.counts))
	for i, code := range codes {
		terms[i] = view.Sentence("{}×{}", p.counts[i], len(code))
	}
	p.Reason = view.Sentence("Each count times the length of its code: {} = {} bits.",
		strings.Join(terms, " + "), p.total())
	switch p.Kind {
	case Build:
		p.Question = "Build a Huffman code for these counts."
		p.Hint = "Type it as A=01, B=110, … Any Huffman code for them is right."
		p.Answer = p.list("=", ", ", func(i int) string { return codes[i] })
	case Total:
		p.Question = "A text has these counts. How many bits does it take in a Huffman code?"
		p.Hint = "Count the coded text only, without its table."
		p.Answer = view.Sentence("{} bits", p.total())
	case Average:
		p.Question = "A text has these counts. How many bits a symbol does its Huffman code average?"
		p.Hint = "Give a fraction, or round to two decimals."
		p.Answer = rounded(p.figure(p.total()), 2) + " bits a symbol"
		p.Reason += view.Sentence(" Divide that by the {} symbols of the text.", p.length())
	default:
		p.Question = "A text has these counts. " +
			"What percentage of bits does a Huffman code save over the shortest fixed-length code?"
		p.Hint, p.Answer = "Leave the tables out. The nearest percent will do.", rounded(p.figure(p.total()), 1)+"%"
		p.Reason = view.Sentence("Fixed-length codes take {}×{} = {} bits "+
			"and a Huffman code takes {}, which saves {} of the {}.",
			p.length(), p.fixed()/p.length(), p.fixed(), p.total(), p.fixed()-p.total(), p.fixed())
	}
}

func (p *Problem) askPrefix(r *random) {
	p.Question, p.Codes = "Is it true that no code here is the start of another (prefix-free)?", codesOf(p.Tree)
	p.Worked = p.Worked.With("stage", "codes")
	switch r.below(4) {
	case 0, 1:
		p.makeClash(r)
	case 2:
		p.Codes[r.below(len(p.Codes))] += strconv.Itoa(r.below(2))
	}
	fault := clash(p.Codes)
	p.decide(fault, "Every symbol sits at a leaf of the tree, so no path to one runs through another.")
}

// askHuffman asks whether any counts give a code or, at level 3, whether given counts do.
func (p *Problem) askHuffman(level int, r *random) {
	p.Question, p.Codes = "Could this be a Huffman code, for some counts?", codesOf(p.Tree)
	virtue := "No code starts another and no branch is unused. Huffman's algorithm builds it for the counts " +
		p.list(" ", ", ", func(i int) string { return strconv.Itoa(p.counts[i]) }) + "."
	if level == 3 {
		p.Question = "Could this be a Huffman code for these counts?"
		p.Counts, p.Codes = p.counts, each(p.Codes, inverted)
		virtue = "Every merge in its tree joins two of the lightest trees left. " +
			"Which branch gets the 0 is a free choice."
	}
	switch flaw := r.below(4); {
	case flaw == 0 && level == 3:
		light, heavy := slices.Index(p.counts, slices.Min(p.counts)), slices.Index(p.counts, slices.Max(p.counts))
		p.Codes[light], p.Codes[heavy] = p.Codes[heavy], p.Codes[light]
	case flaw == 0:
		p.makeClash(r)
	case flaw == 1:
		p.Codes[r.below(len(p.Codes))] += strconv.Itoa(r.below(2))
	}
	p.decide(p.flaw(p.Codes), virtue)
}

// makeClash moves one symbol below another.
func (p *Problem) makeClash(r *random) {
	pair := r.shuffled(len(p.Codes))
	p.Codes[pair[0]] = p.Codes[pair[1]] + strconv.Itoa(r.below(2))
}

// decide finishes a yes-or-no problem, whose answer is no if its code has a fault.
func (p *Problem) decide(fault, virtue string) {
	p.Answer, p.Reason, p.Choices = "Yes", virtue, []Choice{{"Yes", ""}, {"No", virtue}}
	if fault != "" {
		p.Answer, p.Reason, p.Choices = "No", fault, []Choice{{"Yes", fault}, {"No", ""}}
	}
	if !slices.Equal(p.Codes, codesOf(p.Tree)) {
		answer := p.list(" ", "\n", func(i int) string { return p.Codes[i] })
		p.Worked = p.Worked.With("stage", "check").Without("step").With("answer", answer)
		p.Tree = p.treeOf(p.Codes)
	}
}
