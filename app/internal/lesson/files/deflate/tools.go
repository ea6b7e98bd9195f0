package deflate

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/container"
	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/lesson/files/parts"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
)

// memberNoun says what the streams of a file are called, if it has several.
func (s *scene) memberNoun() string {
	if s.Format == container.PNG {
		return "Stream"
	}
	return "Member"
}

// entries offers the entries of a ZIP file, the members of a gzip file or the streams of a PNG file.
func (s *scene) entries() g.Node {
	title, count, current := s.memberNoun(), len(s.Streams), s.member
	if s.Format == container.Zip {
		title, count, current = "Entry", len(s.Entries), s.Entry
	}
	if count == 0 || count == 1 && s.Format != container.Zip {
		return nil
	}
	var options []view.Option
	if current < 0 {
		options = append(options, view.Option{Value: "0", Text: "Pick one"})
	}
	options = append(options, parts.Choices(count, current, s.entryName)...)
	list := view.Select(strconv.Itoa(current+1), options, h.ID("setting-entry"), view.OnInput(action.Type, entryKey))
	return h.Label(h.Class("setting"), g.Text(title), list)
}

func (s *scene) entryName(i int) string {
	if s.Format != container.Zip {
		return view.When(s.Streams[i].Name != "", words.Shorten(s.Streams[i].Name, 60)+", ") +
			words.Count(s.Streams[i].Size, "byte")
	}
	e := s.Entries[i]
	return words.Shorten(e.Name, 60) + view.When(e.Encrypted, " (encrypted)") +
		view.When(!e.Encrypted && !e.Deflated(), " ("+e.Method+")")
}

func (r *reading) tools() g.Node {
	options, current := []view.Option{{Text: "Follow"}}, ""
	for i, value := range alphabetValues {
		options = append(options, view.Option{Value: value, Text: alphabetTitles[i]})
		if i == r.chosen {
			current = value
		}
	}
	number, count := r.block.Number+1, r.stream.Total.Count
	turn := func(icon, label string, to int) g.Node {
		return view.IconButton(icon, label, h.ID("block-"+icon),
			view.Do(goToBlock, strconv.Itoa(to)), g.If(to < 1 || to > count, h.Aria("disabled", "true")))
	}
	return g.Group{
		g.If(count > 1, h.Div(g.Text("Block"), turn("back", "Previous block", number-1),
			h.Input(h.ID("block-number"), h.Type("text"), g.Attr("inputmode", "numeric"), h.Aria("label", "Block number"),
				view.Verbatim(), view.OnInput(goToBlock, ""), view.Holds(strconv.Itoa(number))),
			turn("next", "Next block", number+1), view.Say("of {}", count))),
		view.Segments("Tree on show", current, options, func(value string) g.Node { return view.Set(alphabetKey, value) }),
	}
}

// Act goes to a bit or to the start of a block.
func (s *scene) Act(a action.Action, _ lesson.Moment) lesson.Reaction {
	n, err := strconv.Atoi(a.Arg + a.Value)
	switch {
	case s.stream == nil || err != nil || n < 0:
		return lesson.Reaction{}
	case a.Name == goToBlock && 1 <= n && n <= s.stream.Total.Count:
		n = s.stream.Block(n - 1).Start
	case a.Name != goToBit:
		return lesson.Reaction{}
	}
	return lesson.Reaction{Set: link.Of(key.Step, strconv.Itoa(n+1))}
}
