package deflate

import (
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/container"
	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
	"huffman-tutor/codec/deflate"
)

// What a stretch of the file is spent on. The stylesheet colours them by number.
const (
	onHeaders = iota
	onTables
	onLiterals
	onMatches
	onStored
	onChecksums
	onOther
)

var uses = []string{"headers", "code tables", "literals", "matches", "stored bytes", "checksums", "other"}

var useOf = []int{container.Header: onHeaders, container.Compressed: onOther, container.Checksum: onChecksums, container.Other: onOther, container.Unread: onOther}

// A chart is the map of the file for one width. Its cost does not grow with the number of blocks.
type chart struct {
	width, scale float64 // in pixels, and pixels a bit
	cells        []*cell
	at           int // bits of the file placed so far
	totals       [onOther + 1]int
}

// A cell is as many parts and blocks in a row as make a target wide enough to hit.
type cell struct {
	start, end int
	stripes    []stripe
	// blocks counts its blocks, of which first, in the stream member, is the first.
	blocks, member int
	first          deflate.Block
	mixed          bool
	// name is that of its largest other part, which has the given size and may be a ZIP entry, counted from 1.
	name        string
	size, entry int
}

type stripe struct{ use, bits int }

// fileBit returns where a bit of a stream lies in the file.
func fileBit(stream *container.Stream, bit int) int {
	if bit == 0 {
		return 8 * stream.FileOffset(0)
	}
	return 8*stream.FileOffset((bit-1)/8) + (bit-1)%8 + 1
}

func (s *scene) newChart(width float64) *chart {
	c := &chart{width: width, scale: width / float64(8*s.size)}
	for _, part := range s.Parts {
		if part.Role == container.Compressed && part.Stream < len(s.Streams) {
			for _, run := range s.Streams[part.Stream].Runs {
				c.addRun(run, part.Stream, min(fileBit(s.Streams[part.Stream], run.End), 8*part.End))
			}
			c.add(onHeaders, 8*part.End-c.at) // padding
			continue
		}
		if cell := c.open(); part.End-part.Start > cell.size {
			cell.name, cell.size = part.Name, part.End-part.Start
		}
		c.add(useOf[part.Role], 8*part.End-c.at)
	}
	for _, cell := range c.cells {
		cell.entry = 1 + slices.IndexFunc(s.Entries, func(e container.Entry) bool { return e.Name == cell.name })
	}
	return c
}

// open returns the cell for what comes next: a new one, if both it and the last can be wide enough.
func (c *chart) open() *cell {
	const narrowest = 25
	n, x := len(c.cells), float64(c.at)*c.scale
	if n == 0 || x-float64(c.cells[n-1].start)*c.scale >= narrowest && c.width-x >= narrowest {
		c.cells = append(c.cells, &cell{start: c.at, end: c.at})
	}
	return c.cells[len(c.cells)-1]
}

// addRun places blocks that end at a bit of the file.
func (c *chart) addRun(run deflate.Block, member, end int) {
	cell := c.open()
	if cell.blocks == 0 {
		cell.first, cell.member = run, member
	}
	cell.blocks += run.Count
	cell.mixed = cell.mixed || run.Count > 1 || run.Kind != cell.first.Kind
	between := max(end-c.at-(run.End-run.Start), 0) // PNG puts 4 bytes of checksum and 8 of header between chunks
	c.add(onHeaders, run.HeaderBits+between*2/3)
	c.add(onTables, run.TableBits)
	if run.Kind == deflate.Stored && run.Count == 1 {
		c.add(onStored, run.LiteralBits)
	} else {
		c.add(onLiterals, run.LiteralBits)
	}
	c.add(onMatches, run.MatchBits)
	c.add(onChecksums, between/3)
}

// add extends the last cell. A stripe too thin to see joins an earlier one of its colour.
func (c *chart) add(use, bits int) {
	if bits <= 0 {
		return
	}
	cell := c.cells[len(c.cells)-1]
	c.totals[use] += bits
	c.at += bits
	cell.end = c.at
	for i := len(cell.stripes) - 1; i >= 0 && float64(bits)*c.scale < 2; i-- {
		if cell.stripes[i].use == use {
			cell.stripes[i].bits += bits
			return
		}
	}
	cell.stripes = append(cell.stripes, stripe{use, bits})
}

// fileMap draws the file to scale, with a mark at the given bit of it, or none.
func (s *scene) fileMap(place int, width float64) g.Node {
	if s.chart == nil || s.chart.width != width {
		s.chart = s.newChart(width)
	}
	c := s.chart
	current := slices.IndexFunc(c.cells, func(cell *cell) bool { return place <= cell.end })
	var cells, legend g.Group
	for i, cell := range c.cells {
		cells = append(cells, s.drawCell(cell, g.If(i == current && place != none, h.Aria("current", "true")), g.If(i != max(current, 0), h.TabIndex("-1"))))
	}
	for use, bits := range c.totals {
		if share := 100 * float64(bits) / float64(c.at); bits > 0 {
			legend = append(legend, h.Span(h.I(h.Class("part-"+strconv.Itoa(use))),
				g.Text(uses[use]+" "+view.When(share < 1, "<")+words.Fixed(max(share, 1), 0)+"%")))
		}
	}
	return g.Group{
		h.Div(h.Class("file-map"), h.Role("group"), h.Aria("label", "Map of the file"), h.Data("roving", ""), cells,
			g.If(place != none, h.B(view.Style("left:"+view.Px(float64(place)*c.scale)+"px")))),
		h.P(h.Class("map-legend"), legend, s.checks()),
	}
}

func (s *scene) drawCell(c *cell, more ...g.Node) g.Node {
	title, kind, click := words.Shorten(c.name, 60), "", g.Node(nil)
	if c.blocks > 0 {
		kind = view.When(!c.mixed, kindNames[c.first.Kind])
		title = view.When(len(s.Streams) > 1, view.Sentence("member {}, ", c.member+1)) + view.Sentence("block {}", c.first.Number+1) +
			view.When(c.blocks > 1, view.Sentence(" and {} more", c.blocks-1)) + view.When(kind != "", ": "+kind)
		click = view.Set(key.Step, strconv.Itoa(c.first.Start+1))
		if c.member != s.member {
			click = view.Set(entryKey, strconv.Itoa(c.member+1), key.Step, strconv.Itoa(c.first.Start+1))
		}
	}
	if c.blocks == 0 && c.entry > 0 {
		click = view.Set(entryKey, strconv.Itoa(c.entry), key.Step, "end")
	}
	width, label := float64(c.end-c.start)*s.chart.scale, ""
	for _, text := range []string{strings.ToUpper(kind[:min(len(kind), 1)]), kind, title} {
		if view.TextWidth(text, 11) < width-2 {
			label = text
		}
	}
	title += view.Sentence(", bytes {} to {}", c.start/8, (c.end-1)/8)
	if click == nil {
		click = view.Do(action.Say, title)
	}
	return h.Button(h.Type("button"), click, g.Group(more), h.Title(title), h.Aria("label", title), view.Style("flex:"+view.Px(width)+" 0 0"),
		g.Map(c.stripes, func(p stripe) g.Node {
			return h.I(h.Class("part-"+strconv.Itoa(p.use)), view.Style("flex:"+strconv.Itoa(p.bits)))
		}), h.Span(g.Text(label)))
}

// checks says whether the numbers that the file stores about its data hold.
func (s *scene) checks() g.Node {
	verdict := func(ok bool, what string) g.Node {
		if ok {
			return h.B(g.Text("✓ " + what + " verified"))
		}
		return h.B(h.Class("wrong"), g.Text("✗ "+what+" wrong"))
	}
	switch {
	case s.Checked == 0:
		return h.Span(g.Text("No checksum was read"))
	case s.Checked <= 2:
		return g.Map(s.Checks, func(c container.Check) g.Node { return verdict(c.OK(), c.Name) })
	case s.Failed > 0:
		return verdict(false, view.Sentence("{} of {} checks", s.Failed, s.Checked))
	}
	return verdict(true, words.Count(s.Checked, "check"))
}
