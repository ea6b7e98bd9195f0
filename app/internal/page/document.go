package page

import (
	"io"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/view"
)

// Assets tell the document where its parts are, as relative URLs.
type Assets struct {
	Style, Icon, Script, Wasm, Manifest string

	WasmSize int    // in bytes, for the progress bar
	Policy   string // the Content-Security-Policy
	Guard    string // an inline script, which Policy allows, that reports a missing Script or Style
}

// Document writes index.html around regions that are already drawn.
func Document(w io.Writer, assets Assets, drawn []Region) error {
	body := h.Body(status(assets), shell(drawn))
	return h.Doctype(h.HTML(h.Lang("en"), h.Data("state", "loading"), head(assets), body)).Render(w)
}

const description = "Paste any text to see its Huffman codes, watch the tree being merged " +
	"and watch the bits decode one by one."

func head(assets Assets) g.Node {
	return h.Head(
		h.Meta(h.Charset("utf-8")),
		h.Meta(g.Attr("http-equiv", "Content-Security-Policy"), h.Content(assets.Policy)),
		h.Meta(h.Name("viewport"), h.Content("width=device-width, initial-scale=1")),
		h.Meta(h.Name("color-scheme"), h.Content("light dark")),
		h.Meta(h.Name("description"), h.Content(description)),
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
	const noScript = "Huffman Tutor needs JavaScript and WebAssembly to run. Below is a still picture."
	bar := h.Progress(h.Max(strconv.Itoa(assets.WasmSize)), h.Data("wasm", assets.Wasm))
	return g.Group{
		h.Label(h.ID("loading"), g.Text("Loading"), bar),
		h.Div(h.ID("failure"), h.Class("banner"), h.Role("alert"), g.Attr("hidden"), h.P(), view.Button("Reload")),
		h.NoScript(h.P(h.Class("banner"), g.Text(noScript))),
	}
}

// shell puts each region in its place.
func shell(drawn []Region) g.Node {
	region := map[string]g.Node{}
	for _, r := range drawn {
		region[r.ID] = g.Raw(r.HTML)
	}
	inputCard := h.Section(h.Class("card input"), h.Aria("label", "Input"), region["source"], region["messages"])
	lessonCard := h.Section(h.Class("card stage"), h.Aria("label", "Lesson"),
		region["stages"], region["picture"], region["narration"], region["player"])
	side := h.Aside(region["summary"], region["codes"], region["program"],
		view.Link("History and terms", view.Do(action.Dialog, "terms")))
	return h.Div(h.ID("page"),
		h.Div(h.Class("first-screen"), region["top"], h.Main(inputCard, lessonCard)),
		side, keysDialog(), termsDialog(), region["progress"], region["toast"])
}
