package jpeg

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/lesson/files/parts"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
	"huffman-tutor/codec"
	"huffman-tutor/codec/jpeg"
)

// A code is a table with its tree. As an alphabet, it says what the leaves mean in its file.
type code struct {
	*jpeg.Table
	tree *parts.Code
	file *jpeg.File
}

func (s *scene) code(t *jpeg.Table) *code {
	if s.codes[t] == nil {
		c := &code{Table: t, file: s.File}
		c.tree = &parts.Code{Tree: t.Tree(), Alphabet: c}
		s.codes[t] = c
	}
	return s.codes[t]
}

func title(t *jpeg.Table) string {
	return view.Sentence("{}{} table {}", view.When(t.Default, "Default "),
		view.When(t.AC, "AC")+view.When(!t.AC, "DC"), t.Slot)
}

func (c *code) Label(leaf int) string {
	label, _ := c.meaning(leaf)
	return label
}

func (c *code) Name(leaf int) string {
	_, name := c.meaning(leaf)
	return name
}

// meaning follows F.1.2 for sequential scans, G.1.2 for progressive ones and H.1.2 for lossless ones.
func (c *code) meaning(leaf int) (label, name string) {
	if leaf == len(c.Symbols) {
		return "reserved", "all ones: never a symbol"
	}
	symbol := int(c.Symbols[leaf])
	run, size := symbol>>4, symbol&15
	pair, zeros := view.Sentence("{}/{}", run, size), view.When(run > 0, words.Count(run, "zero")+", then ")
	switch {
	case !c.AC && symbol == 16:
		return "size 16", "a difference of 32,768"
	case !c.AC && run == 0:
		return view.Sentence("size {}", size), "a difference of " + span(size)
	case !c.AC:
	case symbol == 0xF0:
		return pair, "16 zeros"
	case size == 0 && c.file.Process == jpeg.Progressive:
		blocks := view.When(run > 0, view.Sentence("{} to {} blocks", 1<<run, 2<<run-1)) + view.When(run == 0, "this block")
		return "end" + view.When(run > 0, " "+strconv.Itoa(run)), "closes the band in " + blocks
	case symbol == 0:
		return "end", "all the rest are zero"
	case c.Refines && size == 1:
		return pair, zeros + "a new value"
	case size > 0:
		return pair, zeros + "a value of " + span(size)
	}
	return words.Hex(symbol, 2), "no meaning in this file"
}

// span names the values that so many extra bits can stand for.
func span(size int) string {
	if size < 2 {
		return [...]string{"0", "±1"}[size]
	}
	return view.Sentence("±{} to ±{}", 1<<size>>1, 1<<size-1)
}

// show draws the tree and the table, with the decoder at a node, or at codec.None.
func (c *code) show(node int, screen *view.Screen) (picture, table g.Node) {
	tree, reserved := c.tree.Picture(title(c.Table), node), len(c.Symbols)
	if c.tree.IsLeaf(reserved) {
		tree.Classes = map[int]string{reserved: "ghost"}
		if node == codec.None {
			tree.Focus = []int{reserved, c.tree.Root()}
		}
	}
	return screen.Tree(tree), c.list(screen, node)
}

func (c *code) introduce() g.Node {
	origin := view.Sentence("stored at byte {}{}", c.Offset, view.When(c.Replaces, " in place of an earlier one"))
	if c.Default {
		origin = "from Annex K of the standard"
	}
	ones := view.Say("It gives the all-ones code to a symbol, which the standard forbids.")
	if reserved := len(c.Symbols); c.tree.IsLeaf(reserved) {
		ones = view.Say("{} is reserved, so that padding with 1s never spells a symbol.",
			view.Code(c.tree.Code(reserved).String()))
	}
	return view.Say("{}, {}, has {}. {}", view.Strong(title(c.Table)), origin, words.Count(len(c.Symbols), "code"), ones)
}

func (c *code) explain() g.Node {
	const size = "A symbol is a size: how many extra bits spell the difference between "
	switch {
	case c.Scan == 0:
		return view.Say("No scan that was read uses this table.")
	case c.file.Process == jpeg.Lossless:
		return view.Say(size + "a sample and its prediction.")
	case !c.AC:
		return view.Say(size + "a block’s DC coefficient, which gives its average, and the one before.")
	case c.Refines:
		return view.Say("Scan {} adds one bit of precision. Symbols place the coefficients that stop being zero; "+
			"those already not zero get a bare bit, and runs skip them.", c.Scan)
	case c.file.Process == jpeg.Progressive:
		return view.Say("Scan {} sends a band of coefficients. "+
			"2/3 means 2 zeros, then a value in 3 extra bits; one “end” can close the band in many blocks.", c.Scan)
	}
	return view.Say("A symbol is a run and a size: 2/3 means 2 zeros, then a value spelt by 3 extra bits.")
}

// list is the code table, with the leaves below a node marked. The node may be -1.
func (c *code) list(screen *view.Screen, node int) g.Node {
	table := view.Scroller{
		Titles:  view.Titles("Symbol", "Code and meaning"),
		Rows:    c.tree.Tree.Symbols(),
		Row:     func(leaf int) view.CodeRow { return c.row(screen, leaf, node) },
		Listing: title(c.Table) + " " + strconv.Itoa(c.Offset),
		Class:   "jpeg-codes",
	}
	if c.file.Decodable() {
		table.Titles = append(table.Titles, view.Titles("Uses")...)
	}
	if c.tree.IsLeaf(node) {
		table.Follow = []int{node}
	}
	return g.Group{h.H2(g.Text(title(c.Table))), screen.Scroller(table)}
}

// row describes a leaf with its code and, if the file's blocks were decoded, how often they use it.
func (c *code) row(screen *view.Screen, leaf, node int) view.CodeRow {
	bits, reserved := c.tree.Code(leaf).String(), leaf == len(c.Symbols)
	row := view.CodeRow{
		ID: leaf, Symbol: leaf, Text: c.Label(leaf), Code: bits, Unweighed: !c.file.Decodable(),
		Now: node >= 0 && node != c.tree.Root() && coding.Below(c.tree.Tree, leaf, node),
		Cells: []view.Cell{
			{Content: screen.Chip(c, leaf, view.When(reserved, "ahead"))},
			{Content: g.Group{view.Code(bits), h.Small(g.Text(c.Name(leaf)))}},
		},
	}
	if row.Unweighed {
		return row
	}
	uses, shown := 0, ""
	if leaf < len(c.Uses) {
		uses, shown = c.Uses[leaf], words.Number(c.Uses[leaf])
	}
	row.Weight = strconv.Itoa(uses)
	row.Cells = append(row.Cells, view.Cell{Text: shown})
	return row
}
