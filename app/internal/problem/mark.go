package problem

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/table"
	"huffman-tutor/app/internal/verdict"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
	"huffman-tutor/codec"
)

// A Grade says how a reply fared.
type Grade string

// The grades. An Unread reply is no attempt: it is not yet in a form that can be marked.
const (
	Unread Grade = "unread"
	Wrong  Grade = "wrong"
	Right  Grade = "right"
)

// A Mark is the grade of a reply. Unless that is Right, Note says what is amiss.
type Mark struct {
	Grade Grade
	Note  string
	// Tree is that of a right code that the learner built.
	Tree *codec.Tree
}

func unread(pattern string, parts ...any) Mark {
	return Mark{Grade: Unread, Note: view.Sentence(pattern, parts...)}
}

func wrong(pattern string, parts ...any) Mark {
	return Mark{Grade: Wrong, Note: view.Sentence(pattern, parts...)}
}

const notResorted = "That is what comes out if the queue is not re-sorted: each new tree must go back in by its weight."

// Mark marks a reply.
func (p *Problem) Mark(reply string) Mark {
	reply = strings.TrimSpace(reply)
	switch {
	case p.Choices != nil:
		return p.markChoice(reply)
	case reply == "":
		return unread("Type your answer first.")
	case p.Kind == Encode:
		return p.markBits(compact(strings.TrimPrefix(reply, "0b")))
	case p.Kind == Decode:
		return p.markText(compact(strings.ToUpper(reply)))
	case p.Kind == Build:
		return p.markCode(reply)
	case p.Kind == Canonical:
		return p.markCanonical(reply)
	case p.Kind == Kraft:
		return p.markKraft(reply)
	case p.Kind == Ternary:
		return p.markTernary(reply)
	}
	return p.markNumber(strings.ToLower(reply))
}

func isSeparator(char rune) bool {
	return unicode.IsSpace(char) || strings.ContainsRune(`,;.·|/-_+"'“”‘’[]()`, char)
}

// compact drops what people put between and around codes or letters.
func compact(reply string) string { return strings.Join(strings.FieldsFunc(reply, isSeparator), "") }

// markChoice takes the letter of a choice, or yes or no.
func (p *Problem) markChoice(reply string) Mark {
	reply = strings.ToUpper(compact(reply))
	for i, choice := range p.Choices {
		spellings := []string{Letter(i)}
		if p.Kind != Concept {
			spellings = append(spellings, strings.Fields([]string{"YES Y TRUE", "NO N FALSE"}[i])...)
		}
		switch {
		case !slices.Contains(spellings, reply):
		case choice.Fault == "":
			return Mark{Grade: Right}
		default:
			return wrong(choice.Fault)
		}
	}
	return unread("Pick one of the choices.")
}

func (p *Problem) markBits(bits string) Mark {
	switch {
	case bits == "" || strings.Trim(bits, "01") != "":
		return unread("Write the bits with 0 and 1 only.")
	case bits == p.Bits:
		return Mark{Grade: Right}
	case bits == strings.Join(spell(p.Message, each(p.Codes, reversed)), ""):
		return wrong("The bits of each code are reversed. A code reads from the root down to the leaf.")
	case bits == reversed(p.Bits):
		return wrong("The bits are reversed. The first symbol's code comes first.")
	case bits == inverted(p.Bits):
		return wrong("Every 0 and 1 is swapped. Use the codes as the table gives them.")
	}
	for i, code := range spell(p.Message, p.Codes) {
		if !strings.HasPrefix(bits, code) {
			return wrong("Your bits {} at symbol {}, {}, whose code is {}.",
				cmp.Or(view.When(bits == "", "stop"), "go astray"), i+1, p.Message[i:i+1], code)
		}
		bits = bits[len(code):]
	}
	return wrong("The message is all there, but with {} too many at the end.", words.Count(len(bits), "bit"))
}

func (p *Problem) markText(text string) Mark {
	last := Letter(len(p.Codes) - 1)
	if text == "" || strings.ContainsFunc(text, func(char rune) bool { return char < 'A' || char > rune(last[0]) }) {
		return unread("Write the message with the letters A to {} only.", last)
	}
	switch bits := strings.Join(spell(text, p.Codes), ""); {
	case text == p.Message:
		return Mark{Grade: Right}
	case text == reversed(p.Message) || bits == reversed(p.Bits):
		return wrong("That is read in reverse. Start with the leftmost bit.")
	case bits == inverted(p.Bits):
		return wrong("That is the reading with 0 and 1 swapped. Use the codes as the table gives them.")
	}
	read := 0
	for i, code := range spell(p.Message, p.Codes) {
		if i == len(text) || text[i] != p.Message[i] {
			fault := cmp.Or(view.When(i == len(text), "missing"), "the first that is wrong")
			return wrong("Symbol {} is {}. It starts at bit {}: read on from there until the bits match a code.",
				i+1, fault, read+1)
		}
		read += len(code)
	}
	return wrong("The bits run out after {} symbols, and you have {}.", len(p.Message), len(text))
}

// readCode returns a code for each symbol, or else what is amiss. Bare codes are taken in the order of the table.
func (p *Problem) readCode(reply string) (codes []string, amiss string) {
	codes = strings.FieldsFunc(reply, isSeparator)
	if len(codes) == len(p.counts) && strings.Trim(compact(reply), "01") == "" {
		return codes, ""
	}
	entries, err := table.ReadCodes(reply)
	if err != nil {
		return nil, err.Error()
	}
	codes = make([]string, len(p.counts))
	letters := table.Caseless{}
	for symbol := range codes {
		letters.Add(Letter(symbol), symbol)
	}
	for _, entry := range entries {
		symbol, known := letters.Find(entry.Symbol)
		if !known {
			return nil, "“" + words.Shorten(entry.Symbol, 20) + "” is not a symbol of this problem. " +
				"Write each letter with its code, as in A=01."
		}
		if codes[symbol] != "" {
			return nil, Letter(symbol) + " has two codes. Keep only one of them."
		}
		codes[symbol] = entry.Bits
	}
	if missing := slices.Index(codes, ""); missing >= 0 {
		return nil, Letter(missing) + " has no code yet. Put commas between the entries, or Shift+Enter for a new line."
	}
	return codes, ""
}

func (p *Problem) isHuffman(codes []string) bool {
	judged, err := verdict.Judge(p.weights, parsed(codes), pace.Unhurried)
	return err == nil && judged.Kind == verdict.Huffman
}

func (p *Problem) markCode(reply string) Mark {
	codes, amiss := p.readCode(reply)
	if amiss != "" {
		return unread(amiss)
	}
	over := p.cost(codes) - p.total()
	sameLength := func(a, b string) bool { return len(a) == len(b) }
	switch flaw := p.flaw(codes); {
	case p.isHuffman(codes):
		return Mark{Grade: Right, Tree: p.treeOf(codes)}
	case over == 0 && p.isHuffman(each(codes, reversed)):
		return wrong("The bits of each code are reversed. A code reads from the root down to the leaf.")
	case over > 0 && isFixedLength(codes):
		return wrong("That is a fixed-length code: it works, but takes {} too many. "+
			"Merge the two lightest trees each time, and frequent symbols get shorter codes.", words.Count(over, "bit"))
	case flaw != "":
		return wrong(flaw)
	case over == 0:
		return wrong("Your code is as short as a Huffman code, but no run of the algorithm builds it: " +
			"one of its merges passes over a lighter tree.")
	case slices.EqualFunc(codes, p.unsorted(true), sameLength) ||
		slices.EqualFunc(codes, p.unsorted(false), sameLength):
		return wrong("Your code takes {} too many. {}", words.Count(over, "bit"), notResorted)
	}
	return wrong("Your code works, but takes {} too many. Always merge the two lightest trees.",
		words.Count(over, "bit"))
}
