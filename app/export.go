package app

import (
	"cmp"
	"strings"

	g "maragu.dev/gomponents"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/export"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/view"
)

// An output is an entry of the Export menu. Those without a format are finished by web/static/js/export.js.
type output struct {
	name, title, detail, file string
	format                    export.Format
}

var outputs = []output{
	{"svg", "Picture as SVG", "The tree at this step, sharp at any size.", "huffman-tree.svg", nil},
	{"png", "Picture as PNG", "The same picture, for any slide.", "huffman-tree.png", nil},
	{"dot", "Tree as DOT", "The whole tree, for Graphviz.", "huffman-tree.dot", export.DOT},
	{"tikz", "Tree as TikZ", "The whole tree, for LaTeX.", "huffman-tree.tex", export.TikZ},
	{"csv", "Codes as CSV", "For a spreadsheet. This page reads it back.", "huffman-codes.csv", export.CSV},
	{"json", "Codes as JSON", "For a program. This page reads it back.", "huffman-codes.json", export.JSON},
	{"gzip", "Input as gzip", "A real .gz file, coded by Huffman's method alone.", "huffman.gz", nil},
	{"print", "Print a worked solution", "Every merge, the codes and the totals.", "", nil},
}

func (m *Model) exportMenu() g.Node {
	var items g.Group
	for _, o := range outputs {
		// A standalone stage hides the input that most of them are made of.
		hidden := g.If(m.standalone() && o.name != "svg" && o.name != "png", g.Attr("hidden"))
		items = append(items, view.MenuItem(o.title, o.detail, hidden, view.Hook("export-"+o.name), view.Do("export", o.name)))
		if o.name == "gzip" {
			items = append(items, view.MenuItem("Look inside that gzip", "Beside the browser's own, in Real files.", hidden, view.Hook("inspect-gzip"), view.Do("sample", "ours")))
		}
	}
	return view.Menu("export", "Export", items)
}

// export makes the output of a name.
func (m *Model) export(name string) {
	for _, o := range outputs {
		switch {
		case o.name != name:
		case m.Working():
			m.say("The page is still working. Export when it has finished.")
		case o.name == "gzip":
			m.downloadGzip(o.file)
		case m.shown.run == nil:
			m.say("There is nothing to export yet.")
		case o.file == "":
			m.ask("print", m.sheet())
		case o.format == nil:
			m.ask("picture", o.file, m.stillPicture())
		default:
			m.download(o)
		}
	}
}

func (m *Model) download(o output) {
	in, tree := m.shown.run.Input, cmp.Or(m.frame().Codes.Tree, m.shown.run.Tree)
	m.start(func(paced pace.Pace) func() {
		text, _ := o.format(in, tree, paced) // it fails only when cancelled, and then nothing is finished
		return func() {
			if m.ask("download", o.file, text); o.name == "tikz" && tree.Symbols() > export.MostForTeX {
				m.say("A tree this large may be too much for pdflatex. DOT has no such limit.")
			}
		}
	})
}

func (m *Model) downloadGzip(name string) {
	if m.file != nil {
		name = m.file.Name + ".gz"
	}
	data := m.inputBytes()
	m.start(func(paced pace.Pace) func() {
		file := gzip(data, paced)
		return func() {
			m.effects = append(m.effects, Effect{Name: "download", Args: []string{name}, Data: []string{file}})
		}
	})
}

// stillPicture returns markup that holds the tree on show or, if there is none, the finished tree.
func (m *Model) stillPicture() string {
	if m.shown.scene != nil {
		screen := *m.screen
		screen.Pointed, screen.Cameras = -1, map[string]view.Camera{}
		for name, camera := range m.screen.Cameras {
			camera.Zoom = 0 // a tree seen from afar is drawn without its labels
			screen.Cameras[name] = camera
		}
		if markup := view.Markup(m.shown.scene.Frame(m.moment(), &screen).Picture); strings.Contains(markup, `data-camera="`) {
			return markup
		}
	}
	run := m.shown.run
	return view.Markup(view.PlainTree(lesson.WeightedTree(run, cmp.Or(m.frame().Codes.Tree, run.Tree)), view.Size{Width: 1200, Height: 700}))
}

// sheet returns the markup of the worked solution, or "" if there is nothing to solve.
func (m *Model) sheet() string {
	run := m.shown.run
	if run == nil {
		return ""
	}
	rule := "Rule: " + coding.DescribeRule(m.shown.link) + "."
	if run.Own {
		rule = "The tree is your own."
	}
	stage, _ := findStage(defaultStage)
	build, _ := stage.Open(lesson.Setup{Run: run, Pace: pace.Unhurried}) // only a pace can make it fail
	return view.Markup(export.Sheet(run, build, rule))
}

// beforePrint serves the browser's own Print. A stage that brings its own input prints as it stands.
func (m *Model) beforePrint() {
	if !m.standalone() {
		m.ask("sheet", m.sheet())
	}
}
