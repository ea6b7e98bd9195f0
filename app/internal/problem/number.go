package problem

import (
	"math"
	"strings"

	"huffman-tutor/app/internal/words"
)

// A number is a value as typed. Its step is the worth of its last digit, or 0 for a fraction.
type number struct{ value, step float64 }

const digits, slack = "0123456789", 1e-9

// readNumber finds the number in replies such as "23 bits", "2,2", "2 1/5" and "44/20 = 2.2".
func readNumber(reply string) (n number, ok bool) {
	reply = strings.ReplaceAll(reply, "≈", "=")
	reply, _, _ = strings.Cut(reply[strings.LastIndex(reply, "=")+1:], "(")
	first, last := strings.IndexAny(reply, digits+"."), strings.LastIndexAny(reply, digits)
	if last < 0 || strings.ContainsAny(reply[:first], "-−") {
		return n, false
	}
	top, bottom, isFraction := strings.Cut(strings.TrimPrefix(reply[first:last+1], ". "), "/")
	if !isFraction {
		return readDecimal(top)
	}
	whole, top, isMixed := strings.Cut(strings.TrimSpace(top), " ")
	if !isMixed {
		whole, top = "0", whole
	}
	w, wholeOK := readDecimal(whole)
	t, topOK := readDecimal(top)
	b, bottomOK := readDecimal(bottom)
	return number{value: w.value + t.value/b.value}, wholeOK && topOK && bottomOK && b.value > 0
}

func readDecimal(text string) (n number, ok bool) {
	whole, decimals, _ := strings.Cut(strings.Replace(strings.TrimSpace(text), ",", ".", 1), ".")
	for _, digit := range whole {
		n.value = 10*n.value + float64(digit-'0')
	}
	n.step = 1
	for _, digit := range decimals {
		n.step /= 10
		n.value += n.step * float64(digit-'0')
	}
	return n, whole+decimals != "" && strings.Trim(whole+decimals, digits) == ""
}

// rounds reports whether n is x exactly, or x rounded to a step no coarser than coarsest.
func (n number) rounds(x, coarsest float64) bool {
	off := math.Abs(x - n.value)
	return off < slack || n.step < coarsest+slack && off < n.step/2+slack
}

// cuts reports whether n is x cut short, at a step finer than coarsest.
func (n number) cuts(x, coarsest float64) bool {
	short := x - n.value
	return n.step < coarsest/2 && short > 0 && short < n.step-slack
}

func rounded(x float64, decimals int) string {
	exact := strings.TrimSuffix(strings.TrimRight(words.Fixed(x, 8), "0"), ".")
	if short := words.Fixed(x, decimals); len(short) < len(exact) {
		return "about " + short
	}
	return exact
}

// figure returns the answer to the problem if the text took so many bits.
func (p *Problem) figure(bits int) float64 {
	switch p.Kind {
	case Average:
		return float64(bits) / float64(p.length())
	case Saving:
		return 100 * float64(p.fixed()-bits) / float64(p.fixed())
	}
	return float64(bits)
}

// A slip is a known mistake, and the figure that it leads to.
type slip struct {
	figure float64
	note   string
}

func (p *Problem) slips() []slip {
	total, lengths := float64(p.total()), float64(len(strings.Join(codesOf(p.Tree), "")))
	var known []slip
	switch p.Kind {
	case Total:
		known = []slip{
			{lengths, "That adds up the code lengths once each. Multiply each length by its symbol's count."},
			{float64(p.length()), "That is the number of symbols in the text. " +
				"Each costs as many bits as its code is long."},
		}
	case Average:
		known = []slip{
			{lengths / float64(len(p.counts)), "That is the unweighted average of the code lengths. " +
				"Weight each length by its symbol's count."},
			{total / float64(len(p.counts)), "That divides by the number of different symbols. " +
				"Divide by the sum of the counts."},
			{total, "That is the total. Divide it by the sum of the counts."},
			{p.Tree.Entropy(), "That is the entropy, a lower bound for any prefix-free code. " +
				"Build the code and use its real lengths."},
		}
	default:
		known = []slip{
			{100 - p.figure(p.total()), "That is the share that remains. The saving is the rest."},
			{100 - 100*total/float64(8*p.length()), "That compares with 8 bits a symbol. " +
				"The shortest fixed-length code for these symbols needs fewer."},
			{100 * (float64(p.fixed()) - total) / total, "That divides by the Huffman size. " +
				"Divide the bits saved by the fixed-length size."},
		}
	}
	return append(known,
		slip{p.figure(p.fixed()), "That is the figure for a fixed-length code. " +
			"A Huffman code gives frequent symbols fewer bits."},
		slip{p.figure(p.cost(p.unsorted(true))), notResorted}, slip{p.figure(p.cost(p.unsorted(false))), notResorted})
}

// nearestSlip returns the note of the known mistake that explains n best, or "" if none does.
func (p *Problem) nearestSlip(n number, coarsest float64) (note string) {
	truth, nearest := p.figure(p.total()), math.Inf(1)
	for _, s := range p.slips() {
		harmless := math.Abs(s.figure-truth) < slack
		explains := n.rounds(s.figure, coarsest) || n.cuts(s.figure, coarsest)
		off := math.Abs(s.figure - n.value)
		if explains && !harmless && off < nearest-slack {
			note, nearest = s.note, off
		}
	}
	return note
}

var notANumber = Mark{Grade: Unread, Note: "Write one number, such as 23, 2.2 or 11/5."}

// precision returns the step that the problem asks for, and the coarsest that it takes. A total must be exact.
func (p *Problem) precision() (asked, coarsest float64) {
	switch p.Kind {
	case Average:
		return 0.01, 0.1
	case Saving:
		return 1, 1
	}
	return 0, 0
}

// markNumber takes any reply that is rounded as asked. One that is only near must not be a known mistake as well.
func (p *Problem) markNumber(reply string) Mark {
	n, ok := readNumber(reply)
	if !ok {
		return notANumber
	}
	percent := strings.Contains(reply, "%") || strings.Contains(reply, "cent")
	if p.Kind == Saving && n.value < 1 && !percent {
		n = number{100 * n.value, 100 * n.step}
	}
	truth := p.figure(p.total())
	asked, coarsest := p.precision()
	near, mistake := n.rounds(truth, coarsest) || n.cuts(truth, asked), p.nearestSlip(n, coarsest)
	switch {
	case n.rounds(truth, asked), near && mistake == "":
		return Mark{Grade: Right}
	case p.Kind == Saving && !percent && n.rounds(float64(p.fixed()-p.total()), 0):
		return unread("That is the saving in bits. Now give it as a percentage of the fixed-length size.")
	case p.Kind != Total && n.rounds(truth, n.step):
		return unread("That is rounded too far to tell. Give more digits.")
	case mistake != "":
		return wrong(mistake)
	case n.cuts(truth, coarsest):
		return unread("That looks cut short. Round the last digit, or give more digits.")
	}
	return wrong("That is too {}. Start from the tree: the text takes each count times the length of its code.",
		n.side(truth))
}

// side says whether n is too "high" or too "low".
func (n number) side(truth float64) string {
	if n.value > truth {
		return "high"
	}
	return "low"
}
