package worksheet

import (
	"cmp"
	"strconv"
	"strings"

	"huffman-tutor/app/internal/classwork"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/problem"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
)

const usualCount = 5

// settings are what the link keys ask for.
type settings struct {
	link link.Link
	// set has no names if the link itself is past a limit.
	set classwork.Set
	// named is true if the sheets bear names and not version numbers.
	named bool
	// shown is the index of the name on show.
	shown   int
	notices []string
	refusal string
}

func readSettings(l link.Link) settings {
	s := settings{link: l}
	s.set.Seed = cmp.Or(l.Get(seedKey), classwork.DefaultSeed)
	s.set.Level = s.whole(levelKey, 1, len(problem.Levels))
	topics, known := problem.ReadKinds(l.Get(topicKey))
	if !known {
		s.unknown(topicKey, "mixed topics")
	}
	s.set.Topics, s.set.Count = topics, usualCount

	s.refusal = cmp.Or(refusalOf(countKey, l), refusalOf(namesKey, l), refusalOf(versionsKey, l))
	if s.refusal != "" {
		return s
	}
	s.set.Count = s.whole(countKey, usualCount, classwork.MostProblems)
	s.readClass()
	sheet, _ := strconv.Atoi(l.Get(sheetKey))
	s.shown = min(max(sheet, 1), len(s.set.Names)) - 1

	refused := link.Parse(l.Get(refusedKey))
	s.refusal = cmp.Or(refusalOf(namesKey, refused), refusalOf(versionsKey, refused))
	return s
}

func (s *settings) readClass() {
	names, repeats := classwork.ReadNames(s.link.Get(namesKey))
	s.set.Names, s.named = names, names != nil
	if !s.named {
		s.set.Names = classwork.Versions(s.whole(versionsKey, 1, classwork.MostNames))
	}
	if repeats != nil {
		s.notices = append(s.notices, view.Sentence("A repeated name gets one sheet: {}. "+
			"If two students share a name, add an initial.", words.Shorten(strings.Join(repeats, "; "), 200)))
	}
	if len(names) == 1 && strings.Count(names[0], ",")+strings.Count(names[0], ";") > 1 {
		s.notices = append(s.notices, "The list is read as one name. Put each name on a line of its own.")
	}
}

// whole reads a key that holds a number from 1 to most.
func (s *settings) whole(key string, usual, most int) int {
	n, err := strconv.Atoi(cmp.Or(strings.TrimSpace(s.link.Get(key)), strconv.Itoa(usual)))
	if err != nil || n < 1 || n > most {
		s.unknown(key, key+" "+strconv.Itoa(usual))
		return usual
	}
	return n
}

func (s *settings) unknown(key, instead string) {
	s.notices = append(s.notices, lesson.Unknown(key, s.link.Get(key), instead))
}

// refusalOf says why the value of a key cannot be used, or is "" if it can.
func refusalOf(key string, l link.Link) string {
	text := strings.TrimSpace(l.Get(key))
	number, _ := strconv.Atoi(text)
	switch {
	case text == "":
	case key == countKey && number > classwork.MostProblems:
		return view.Sentence("A sheet holds at most {} problems. Choose fewer.", classwork.MostProblems)
	case key == versionsKey && (number < 1 || number > classwork.MostNames):
		return view.Sentence("Give the versions as a number from 1 to {}.", words.Number(classwork.MostNames))
	case key == namesKey:
		names, _ := classwork.ReadNames(text)
		return view.When(len(names) > classwork.MostNames, view.Sentence(
			"The list has {} names, and the limit is {}. Split it: each name keeps its problems.",
			words.Number(len(names)), words.Number(classwork.MostNames)))
	}
	return ""
}

// typed returns the keys to change for a field's new text. Text that is refused is kept aside, and the sheets stay.
func (s *settings) typed(key, text string) link.Link {
	change := link.Of(key, text)
	refused := link.Parse(s.link.Get(refusedKey))
	if refusalOf(key, change) != "" {
		return link.Of(refusedKey, refused.With(key, text).String())
	}
	return change.With(refusedKey, refused.Without(key).String())
}

// field returns the text of a field, refused or not.
func (s *settings) field(key string) string {
	return cmp.Or(link.Parse(s.link.Get(refusedKey)).Get(key), s.link.Get(key))
}
