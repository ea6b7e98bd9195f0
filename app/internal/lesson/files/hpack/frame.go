package hpack

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/lesson/files/parts"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
	"huffman-tutor/codec"
	"huffman-tutor/codec/hpack"
)

const codeTitle = "HTTP/2’s fixed code"

func (s *scene) Frame(at lesson.Moment, screen *view.Screen) lesson.Frame {
	frame := lesson.Frame{Problem: s.problem, Notice: s.notice, Say: view.Say("There is no header to show yet.")}
	node, why := codec.None, fixedInAdvance
	var now span
	var tape g.Node
	if len(s.spans) > 0 {
		now = s.spans[s.spanAt(at.Step-1)]
		if now.role == coded {
			node = s.code.Walk(s.bit, now.start, at.Step)
		}
		frame.Say, why = s.say(now, at.Step, node, screen)
		tape = screen.Tape(s.tape(at.Step, screen))
	}
	tree := s.code.Picture(codeTitle, node)
	if node == codec.None {
		tree.Focus = []int{'e', s.code.Root()} // the short codes are the ones worth seeing
	}
	frame.Why = g.Text(why)
	frame.Picture = g.Group{
		h.Div(view.Hook("inspection"), h.Data("format", Name), h.Data("tables", "0"), h.Data("headers", s.facts),
			s.blockMap(at.Step-1, screen.Width())),
		h.Div(h.Class("headers"), h.Div(s.text(now, at.Step), s.bars()), screen.Tree(tree)),
		tape,
	}
	frame.Side = s.code.Table(screen, codeTitle, node, "The standard fixes it, so it is never sent.")
	return frame
}

// text is the field for typed lines, or else the headers of a pasted block as far as they are known.
func (s *scene) text(now span, step int) g.Node {
	if s.typed {
		return h.Textarea(h.ID(key.Headers), h.Aria("label", "Header lines"), h.Placeholder("name: value"),
			g.Attr("wrap", "off"), view.OnInput(typeLines, ""), view.Holds(s.lines), view.Verbatim())
	}
	const mostLines, longest = 40, 300
	var phrases []view.Phrase
	for i := max(now.field-mostLines, 0); i <= now.field && step > 0; i++ {
		f := s.fields[i]
		text := line(f)
		if i == now.field && step < 8*f.End {
			text = known(f, now, step)
		}
		if f.Kind != hpack.Resize {
			text = escape(words.Shorten(text, longest))
			phrases = append(phrases, view.Phrase{Text: text + "\n", Class: view.When(i == now.field, "now")})
		}
	}
	return view.Passage("The headers so far", phrases)
}

// known returns what has been read of a field's line, at a step inside a span of it.
func known(f hpack.Field, now span, step int) string {
	if now.role == head {
		return view.When(step == now.end && f.Number > 0, nameOf(f)+":")
	}
	done := now.done
	if step < now.end && (now.role == coded || now.role == uncoded) {
		done--
	}
	inName := f.Number == 0 && now.part == 0
	return view.When(!inName, nameOf(f)+": ") + f.Strings[now.part].Text[:done]
}

// blockMap draws the fields to scale.
func (s *scene) blockMap(place int, width float64) g.Node {
	chart := s.chart.For(width, s.newMap)
	return chart.Draw(place)
}

// newMap names each cell after its longest field. A click goes to the end of that field's first number.
func (s *scene) newMap(width float64) *parts.Map {
	m := parts.NewMap(len(s.block), width)
	m.Uses[parts.Headers] = "entries and lengths"
	m.Uses[parts.Codes] = "coded strings"
	m.Uses[parts.Stored] = "plain strings"
	longest := 0
	for _, f := range s.fields {
		cell := m.Open()
		if cell.Click == nil || f.End-f.Start > longest {
			longest = f.End - f.Start
			cell.Title, cell.Click = title(f), view.Set(key.Step, strconv.Itoa(8*f.Body))
		}
		fill(m, f)
	}
	if m.At < 8*len(s.block) {
		m.Part("not read", parts.Other, 8*len(s.block), nil)
	}
	return m
}

func title(f hpack.Field) string {
	if f.Kind == hpack.Resize {
		return "resize"
	}
	return escape(words.Shorten(nameOf(f), 60))
}

func fill(m *parts.Map, f hpack.Field) {
	m.Fill(parts.Headers, 8*(f.Body-f.Start))
	for _, text := range f.Strings {
		use := parts.Stored
		if text.Coded {
			use = parts.Codes
		}
		m.Fill(parts.Headers, 8*(text.Body-text.Start))
		m.Fill(use, 8*(text.End-text.Body))
	}
}
