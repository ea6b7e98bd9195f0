package hpack

import (
	"sort"

	"huffman-tutor/app/internal/lesson/files/parts"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
	"huffman-tutor/codec/hpack"
)

// What a span of bits is for.
const (
	head    = iota // a field's kind and number
	length         // whether a string is coded, and its bytes
	coded          // a byte of a string, as its code
	uncoded        // a byte of a string, as it stands
	padding
	broken // the bits of a coded string that a fault leaves without a meaning
)

// A span is the bits start, …, end-1 of the block. The spans of a block leave no gaps.
type span struct {
	role, start, end int
	// It lies in a string, part, of a field, and done bytes of that string are known at its end.
	field, part, done int
}

func (s *scene) addField(i int) {
	f := s.fields[i]
	next := span{field: i, end: 8 * f.Start}
	add := func(role, end int) {
		next.role, next.start, next.end = role, next.end, end
		if next.end > next.start {
			s.spans = append(s.spans, next)
		}
	}
	add(head, 8*f.Body)
	for part, text := range f.Strings {
		next.part, next.done = part, 0
		add(length, 8*text.Body)
		for at := range len(text.Text) {
			next.done++
			if text.Coded {
				add(coded, next.end+hpack.Cost(text.Text[at:at+1]))
			} else {
				add(uncoded, next.end+8)
			}
		}
		rest := 8*text.End - next.end
		ones := 1<<min(rest, 8) - 1
		if rest < 8 && int(s.block[text.End-1])&ones == ones {
			add(padding, 8*text.End)
		} else {
			add(broken, 8*text.End)
		}
	}
}

// spanAt returns the number of the span that holds a bit.
func (s *scene) spanAt(bit int) int {
	return sort.Search(len(s.spans)-1, func(i int) bool { return s.spans[i].end > bit })
}

func (s *scene) bit(i int) int { return parts.TopBitFirst(s.block, i) }

func (s *scene) stringOf(p span) hpack.String { return s.fields[p.field].Strings[p.part] }

func (s *scene) symbolOf(p span) int { return int(s.stringOf(p).Text[p.done-1]) }

func (s *scene) tape(step int, screen *view.Screen) view.Tape {
	t := view.Tape{Label: "The bits of the block", Length: s.Timeline().Steps, Now: step - 1, Bit: s.bit}
	t.From, t.To = screen.TapeWindow(max(step-1, 0), t.Length)
	t.Mark = func(i int) string { return view.When(i < step && s.spans[s.spanAt(i)].role != coded, "uncoded") }
	for _, p := range s.spans[s.spanAt(t.From):] {
		if p.start >= min(step, t.To) {
			break
		}
		t.Groups = append(t.Groups, s.group(p, step))
	}
	return t
}

func (s *scene) group(p span, step int) view.Group {
	group := view.Group{Start: p.start, End: p.end, Symbol: -1, Class: "plain"}
	f := s.fields[p.field]
	switch {
	case p.end > step:
		group.End, group.Text, group.Class = step, "?", "open"
	case p.role == coded, p.role == uncoded:
		return view.SymbolGroup(alphabet{}, s.symbolOf(p), p.start, p.end)
	case p.role == length:
		group.Text = words.Count(s.stringOf(p).End-s.stringOf(p).Body, "byte")
	case p.role == padding:
		group.Text = "pad"
	case p.role == broken:
		group.Text, group.Class = "✗", "bad"
	case f.Kind == hpack.Resize:
		group.Text = "resize"
	case f.Number == 0:
		group.Text = "new name"
	default:
		group.Text = view.Sentence("entry {}", f.Number)
	}
	return group
}
