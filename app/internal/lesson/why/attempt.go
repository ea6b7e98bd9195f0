package why

import (
	"slices"
	"strconv"
	"strings"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/view"
)

// readAttempt takes the learner's codes from the value of tryKey. Without any, the puzzle starts from the cure.
func (s *scene) readAttempt(value string) {
	s.own = s.cured
	if value == "" {
		return
	}
	if strings.Count(value, ".") != len(s.kept)-1 {
		s.notice = view.Sentence("The link's {} does not hold {} codes with dots between them, so it is left out.",
			tryKey, len(s.kept))
		return
	}
	typed := strings.Split(value, ".")
	for rank, code := range typed {
		typed[rank] = link.Unescape(code)
	}
	s.own, s.tried = s.codebook(typed), true
}

// writeAttempt returns the value of tryKey. A field may hold anything, even a dot.
func writeAttempt(typed []string) string {
	escaped := make([]string, len(typed))
	for rank, code := range typed {
		escaped[rank] = strings.ReplaceAll(link.Escape(code), ".", "%2E")
	}
	return strings.Join(escaped, ".")
}

// Act makes the codes on show, with one of them changed, the learner's own.
func (s *scene) Act(a action.Action, at lesson.Moment) lesson.Reaction {
	book := s.codesAt(s.steps[at.Step])
	rank, err := strconv.Atoi(a.Arg)
	if a.Name != editCode || book == nil || err != nil || rank < 0 || rank >= len(s.kept) {
		return lesson.Reaction{}
	}
	typed := slices.Clone(book.typed)
	typed[rank] = a.Value
	return lesson.Reaction{Set: link.Of(tryKey, writeAttempt(typed), key.Step, "end")}
}
