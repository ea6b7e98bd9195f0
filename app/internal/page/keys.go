package page

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/view"
)

var keyList = [][2]string{
	{"Space", "Play or pause"},
	{"← →", "One step back or on"},
	{"Home, End", "The first or last step"},
	{"PageUp, PageDown", "When presenting: step, and go on through the stages"},
	{"↓, then arrows", "On a tree: enter it, and walk from node to node"},
	{"Shift + arrows, + − 0", "On a tree: pan, zoom, fit"},
	{"Ctrl+Z, Ctrl+Shift+Z", "Bring back replaced input; take that back"},
	{"Esc", "Close a menu; leave a tree; stop presenting"},
	{"?", "This list"},
}

func keysDialog() g.Node {
	entry := func(pair [2]string) g.Node { return g.Group{h.Dt(h.Kbd(g.Text(pair[0]))), h.Dd(g.Text(pair[1]))} }
	return h.Dialog(h.ID("keys"), h.Class("card"), h.Aria("labelledby", "keys-title"),
		h.H2(h.ID("keys-title"), g.Text("Keys")),
		h.Dl(g.Map(keyList, entry)),
		view.Button("Close", view.Do(action.Dialog, "keys")))
}
