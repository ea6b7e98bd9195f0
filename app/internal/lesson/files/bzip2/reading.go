package bzip2

import (
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/lesson/files/parts"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
	"huffman-tutor/codec/bzip2"
)

// A reading is where the decoder stands after some bits of a block's codes.
type reading struct {
	*block
	scene  *scene
	screen *view.Screen
	// at is the next bit of the file. finished is true once the block's last bit is read.
	at       int
	finished bool
	// The last bit read lies in now, one of the tokens of a group, and has led to a node of that group's code.
	group, table int
	tokens       []bzip2.Token
	now          bzip2.Token
	code         *parts.Code
	node         int
}

func (s *scene) readTo(step int, screen *view.Screen) *reading {
	b := s.block
	r := &reading{block: b, scene: s, screen: screen, at: min(b.Body+step, b.End)}
	r.finished = r.at == b.End
	r.group = b.groupAt(r.at - 1)
	r.table, r.tokens = b.Groups[r.group].Table, b.Tokens(r.group)
	r.now = r.tokens[0]
	for _, token := range r.tokens {
		if token.Start < r.at {
			r.now = token
		}
	}
	r.code = b.codes[r.table]
	r.node = r.code.Walk(r.bit, r.now.Start, r.at)
	return r
}

func (r *reading) bit(i int) int { return parts.TopBitFirst(r.scene.data, i) }

// complete reports whether the last bit ended a code.
func (r *reading) complete() bool { return r.at == r.now.End }

func (r *reading) frame() lesson.Frame {
	title := view.Sentence("Table {} of {}", r.table+1, len(r.Tables))
	picture := g.Group{r.scene.fileMap(r.at, r.screen), r.choices(), r.screen.Tree(r.code.Picture(title, r.node))}
	if r.finished && r.opening != "" {
		picture = append(picture, r.sorted(), r.text())
	} else {
		picture = append(picture, r.tape(), r.ranks(), r.sorted())
	}
	say, why := r.narrate()
	return lesson.Frame{Picture: picture, Side: r.list(title), Say: say, Why: why}
}

// choices shows which table each group nearby uses. A click goes to the group's first bit.
func (r *reading) choices() g.Node {
	const buttonWidth = 25
	from, to := view.Window(r.group, len(r.Groups), max(int(r.screen.LabelledWidth())/buttonWidth-1, 4))
	var buttons g.Group
	for i := from; i < to; i++ {
		group := r.Groups[i]
		title := view.Sentence("Group {} of {}: table {}", i+1, len(r.Groups), group.Table+1)
		current := h.TabIndex("-1")
		if i == r.group {
			current = h.Aria("current", "true")
		}
		buttons = append(buttons, view.Button(strconv.Itoa(group.Table+1), h.Class(tableColour(group.Table)), current,
			h.Title(title), h.Aria("label", title), view.Set(key.Step, strconv.Itoa(group.Start-r.Body+1))))
	}
	more := view.Class("strip selectors", view.When(from > 0, "more-before"), view.When(to < len(r.Groups), "more-after"))
	return view.Labelled("Table", h.Div(more, view.Hook("selectors"), h.Role("group"),
		h.Aria("label", "The table of each group of 50 symbols"), h.Data("roving", ""), buttons))
}

func tableColour(table int) string { return view.Hue(names{}, table) }

// tape groups only the bits already read: nothing in the file marks where a code ends.
func (r *reading) tape() g.Node {
	t := view.Tape{Label: "The block’s codes", Length: r.End - r.Body, Now: r.at - r.Body - 1}
	t.Bit = func(i int) int { return r.bit(r.Body + i) }
	t.From, t.To = r.screen.TapeWindow(max(t.Now, 0), t.Length)
	for group := r.groupAt(r.Body + t.From); group <= r.group; group++ {
		for _, token := range r.Tokens(group) {
			if token.Start < r.at {
				code := view.SymbolGroup(r.names, token.Symbol, token.Start-r.Body, token.End-r.Body)
				t.Groups = append(t.Groups, code.ReadTo(r.at-r.Body))
			}
		}
	}
	return r.screen.Tape(t)
}

// ranks shows the list of recent bytes as the current symbol finds it.
func (r *reading) ranks() g.Node {
	rank := -1
	if r.complete() && r.now.Count > 0 {
		rank = strings.IndexByte(r.now.Recent, r.now.Byte)
	}
	return view.Labelled("Ranks", r.screen.Strip(view.Strip{
		Alphabet: names{recent: r.now.Recent}, Length: len(r.now.Recent), At: max(rank, 0), Width: r.screen.LabelledWidth(),
		Read:  func(from, to int) []int { return byteSymbols(r.now.Recent[from:to]) },
		Class: func(i int) string { return view.When(i == rank, "now") },
	}))
}

// sorted shows the latest bytes that the symbols have spelt.
func (r *reading) sorted() g.Node {
	length := r.now.Out
	if r.complete() {
		length += r.now.Count
	}
	return view.Labelled("Sorted", r.screen.Strip(view.Strip{
		Alphabet: r.names, Length: length, At: max(length-1, 0), Width: r.screen.LabelledWidth(),
		Read:  func(from, to int) []int { return byteSymbols(string(r.Sorted[from:to])) },
		Class: func(i int) string { return view.When(i >= r.now.Out, "now") },
	}))
}

func (r *reading) text() g.Node {
	const mostLines = 4
	lines := strings.SplitN(r.opening[:min(len(r.opening), openingBytes)], "\n", mostLines+1)
	text := strings.Join(lines[:min(len(lines), mostLines)], "\n")
	if len(text) < len(r.opening) {
		text = strings.TrimSpace(text) + "…"
	}
	return view.Labelled("Text", view.Passage("The start of the restored block", []view.Phrase{{Text: text}}))
}

// list keeps the symbols in their own order, so that a change of table moves nothing but the codes.
func (r *reading) list(title string) g.Node {
	table := view.Scroller{
		Titles: view.Titles("Symbol", "Code", "Bits in each table"),
		Rows:   r.names.end + 1,
		Row:    r.row,
		Class:  "deflate-codes bzip2-codes",
	}
	if r.code.IsLeaf(r.node) {
		table.Follow = []int{r.node}
	}
	remark := view.Sentence("This table serves {} of {}. The file stores only the lengths of the codes.",
		r.uses[r.table], words.Count(len(r.Groups), "group"))
	return g.Group{h.H2(g.Text(title)), r.screen.Scroller(table), h.P(h.Class("remark"), g.Text(remark))}
}

func (r *reading) row(symbol int) view.CodeRow {
	var lengths g.Group
	for i, table := range r.Tables {
		colour := view.When(i == r.table, tableColour(i))
		lengths = append(lengths, h.Span(view.Class(colour), view.Say("{} ", table[symbol])))
	}
	bits := r.code.Code(symbol).String()
	return view.CodeRow{
		ID: symbol, Symbol: symbol, Now: symbol == r.node, Text: r.names.Label(symbol), Code: bits,
		Cells: []view.Cell{{Content: r.screen.Chip(r.names, symbol)}, {Content: view.Code(bits)}, {Content: lengths}},
	}
}
