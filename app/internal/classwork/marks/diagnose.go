package marks

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"huffman-tutor/app/internal/problem"
)

const (
	lostZeros = "These are the right bits without their leading zeros, which a spreadsheet strips from a number. " +
		"Format the column as text, and take the answers again."
	lostDigits = "A spreadsheet seems to have taken the bits for a long number, and rounded it. " +
		"Format the column as text, and take the answers again."
)

// diagnose marks a reply that has passed through a form or a spreadsheet.
func diagnose(p *problem.Problem, reply string) (right bool, note string) {
	mark := p.Mark(choiceLetter(p, reply))
	switch {
	case mark.Grade == problem.Right:
		return true, ""
	case p.Kind == problem.Encode && isStripped(reply, p.Bits):
		return false, lostZeros
	case p.Kind == problem.Encode && isRounded(reply, p.Bits):
		return false, lostDigits
	case mark.Grade == problem.Unread:
		return false, "This could not be marked. " + mark.Note
	}
	return false, mark.Note
}

// choiceLetter returns the letter of a choice that was written out. Any other reply stays as it is.
func choiceLetter(p *problem.Problem, reply string) string {
	for i, choice := range p.Choices {
		letter := problem.Letter(i)
		unlettered := strings.TrimLeft(strings.TrimPrefix(reply, letter), ".): ")
		if strings.EqualFold(reply, choice.Text) || strings.EqualFold(unlettered, choice.Text) {
			return letter
		}
	}
	return reply
}

func isStripped(reply, bits string) bool {
	return reply != bits && reply == cmp.Or(strings.TrimLeft(bits, "0"), "0")
}

// isRounded knows the two fates of a long number: 1.01E+15, and zeros after the 15 digits that a spreadsheet keeps.
func isRounded(reply, bits string) bool {
	const kept = 15
	if strings.HasPrefix(reply, "1") && strings.Contains(strings.ToUpper(reply), "E+") {
		return true
	}
	digits := strings.TrimLeft(bits, "0")
	return len(digits) > kept && reply == digits[:kept]+strings.Repeat("0", len(digits)-kept)
}

// A Mistake is one diagnosis in one kind of problem, whatever its figures.
type Mistake struct {
	Count int
	// Example is the first answer that shows it, and Name is whose that is.
	Example *Answer
	Name    string
}

// commonest groups the wrong answers, the most frequent mistake first.
func commonest(students []*Student) []*Mistake {
	var mistakes []*Mistake
	byGist := map[string]*Mistake{}
	for _, student := range students {
		for _, answer := range student.Wrong() {
			if byGist[answer.gist] == nil {
				byGist[answer.gist] = &Mistake{Example: answer, Name: student.Name}
				mistakes = append(mistakes, byGist[answer.gist])
			}
			byGist[answer.gist].Count++
		}
	}
	slices.SortStableFunc(mistakes, func(a, b *Mistake) int { return b.Count - a.Count })
	return mistakes
}

// gist is a diagnosis without what differs from sheet to sheet: numbers, codes and the letters of symbols.
func gist(kind problem.Kind, note string) string {
	kept := []string{string(kind)}
	for _, word := range strings.FieldsFunc(note, func(char rune) bool { return !unicode.IsLetter(char) }) {
		if len(word) > 1 {
			kept = append(kept, strings.TrimSuffix(word, "s"))
		}
	}
	return strings.Join(kept, " ")
}
