package view

import g "maragu.dev/gomponents"

// A memo keeps the markup of pieces that recur from frame to frame, such as table rows.
type memo map[look]string

// A look holds all that a piece depends on.
type look struct {
	piece   string
	texts   [5]string
	numbers [4]float64
}

// markup renders what draw returns, which it calls only for a new look.
func (m memo) markup(key look, draw func() g.Node) string {
	const most = 1500
	markup, ok := m[key]
	if !ok {
		if len(m) >= most {
			clear(m)
		}
		markup = Markup(draw())
		m[key] = markup
	}
	return markup
}

// Keep returns what draw returns, which it calls only for a state of that piece that it has not seen.
// The state must hold all that the piece depends on.
func (s *Screen) Keep(piece, state string, draw func() g.Node) g.Node {
	return g.Raw(s.memo.markup(look{piece: piece, texts: [5]string{state}}, draw))
}
