package view

import (
	"io"
	"math"
	"strconv"
	"sync"

	g "maragu.dev/gomponents"
)

// A pen writes markup directly. It is for the pieces that a frame has by the
// hundred, where a node for every attribute would make a keystroke lag.
type pen struct{ markup []byte }

// pens are used again, for growing a new one copies a frame several times over.
var pens = sync.Pool{New: func() any { return new(pen) }}

// Markup renders a node.
func Markup(node g.Node) string {
	p, _ := pens.Get().(*pen)
	defer pens.Put(p)
	p.markup = p.markup[:0]
	_ = g.Group{node}.Render(p) // a pen never fails
	return string(p.markup)
}

// penned is a node that writes itself with a pen.
type penned func(*pen)

func (write penned) Render(w io.Writer) error {
	if p, ok := w.(*pen); ok {
		write(p)
		return nil
	}
	_, err := io.WriteString(w, Markup(write))
	return err
}

func (p *pen) Write(markup []byte) (int, error) {
	p.markup = append(p.markup, markup...)
	return len(markup), nil
}

func (p *pen) WriteString(markup string) (int, error) {
	p.raw(markup)
	return len(markup), nil
}

// raw writes markup, or a name of our own. It is never for the learner's text.
func (p *pen) raw(markup string) *pen {
	p.markup = append(p.markup, markup...)
	return p
}

// text writes any text, escaped for an element or an attribute.
func (p *pen) text(text string) *pen {
	for i := range len(text) {
		switch text[i] {
		case '<', '>', '&', '"', '\'', 0:
			return p.node(g.Text(text))
		}
	}
	return p.raw(text) // most text needs no escaping, and so no node
}

// node writes elements or attributes where the pen stands.
func (p *pen) node(node g.Node) *pen {
	switch node := node.(type) {
	case nil:
	case g.Group:
		for _, member := range node {
			p.node(member)
		}
	default:
		_ = node.Render(p)
	}
	return p
}

// class adds a name to a list of classes that has begun, unless it is empty.
func (p *pen) class(name string) *pen {
	if name == "" {
		return p
	}
	return p.raw(" ").raw(name)
}

func (p *pen) number(n int) *pen {
	p.markup = strconv.AppendInt(p.markup, int64(n), 10)
	return p
}

// px writes a length to a tenth of a pixel.
func (p *pen) px(x float64) *pen {
	tenths := int(math.Round(x * 10))
	if tenths < 0 {
		p.markup, tenths = append(p.markup, '-'), -tenths
	}
	p.number(tenths / 10)
	if tenths%10 != 0 {
		p.markup = append(p.markup, '.', byte('0'+tenths%10))
	}
	return p
}

func (p *pen) point(x, y float64) *pen { return p.px(x).raw(" ").px(y) }
