package app

import (
	"io"
	"strconv"
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/view"
)

// Assets tell the document where its parts are, as relative URLs.
type Assets struct {
	Style, Icon, Script, Wasm, Manifest string

	WasmSize int    // in bytes, for the progress bar
	Policy   string // the Content-Security-Policy
	Guard    string // an inline script, which Policy allows, that reports a missing Script or Style
}

// Document writes index.html. It holds the opening example, drawn by the same views that later take over.
func Document(w io.Writer, assets Assets) error {
	m := New("")
	for m.Working() {
		m.Work(time.Second)
	}
	return h.Doctype(h.HTML(h.Lang("en"), h.Data("state", "loading"), head(assets), h.Body(status(assets), shell(m.regions())))).Render(w)
}

func head(assets Assets) g.Node {
	return h.Head(
		h.Meta(h.Charset("utf-8")),
		h.Meta(g.Attr("http-equiv", "Content-Security-Policy"), h.Content(assets.Policy)),
		h.Meta(h.Name("viewport"), h.Content("width=device-width, initial-scale=1")),
		h.Meta(h.Name("color-scheme"), h.Content("light dark")),
		h.Meta(h.Name("description"), h.Content("Paste any text to see its Huffman codes, watch the tree being merged and watch the bits decode one by one.")),
		h.TitleEl(g.Text("Huffman Tutor")),
		h.Link(h.Rel("icon"), h.Href(assets.Icon)),
		h.Link(h.Rel("manifest"), h.Href(assets.Manifest)),
		h.Script(g.Raw(assets.Guard)),
		// Exports read the stylesheet's rules, which a sandboxed frame may do only with crossorigin.
		h.Link(h.Rel("stylesheet"), h.Href(assets.Style), h.CrossOrigin("anonymous")),
		h.Script(h.Type("module"), h.Src(assets.Script)))
}

// status holds what the loader shows while Go cannot: its progress, and the news of a failure.
func status(assets Assets) g.Node {
	return g.Group{
		h.Label(h.ID("loading"), g.Text("Loading"), h.Progress(h.Max(strconv.Itoa(assets.WasmSize)), h.Data("wasm", assets.Wasm))),
		h.Div(h.ID("failure"), h.Class("banner"), h.Role("alert"), g.Attr("hidden"), h.P(), view.Button("Reload")),
		h.NoScript(h.P(h.Class("banner"), g.Text("Huffman Tutor needs JavaScript and WebAssembly to run. Below is a still picture."))),
	}
}

func shell(region map[string]g.Node) g.Node {
	return h.Div(h.ID("page"),
		h.Div(h.Class("first-screen"),
			region["top"],
			h.Main(
				h.Section(h.Class("card input"), h.Aria("label", "Input"), region["source"], region["messages"]),
				h.Section(h.Class("card stage"), h.Aria("label", "Lesson"), region["stages"], region["picture"], region["narration"], region["player"]))),
		h.Aside(region["summary"], region["codes"], region["program"], view.Link("History and terms", view.Do("dialog", "terms"))),
		keysDialog(), termsDialog(), region["progress"], region["toast"])
}
