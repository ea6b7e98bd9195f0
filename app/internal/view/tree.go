package view

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/layout"
	"huffman-tutor/app/internal/words"
)

// MainTree is the name of the tree that outside scripts find by its hook.
const MainTree = "tree"

// A Tree describes a forest to draw, and what is happening in it.
type Tree struct {
	// Name tells the trees of one picture apart. The default is MainTree.
	Name   string
	Forest layout.Forest
	// Roots is the row of trees, and Trees how many there are in all, if more.
	Roots []layout.Root
	Trees int
	// Band, if not empty, titles a band drawn behind the roots.
	Band string
	// Title says what the picture shows, for those who cannot see it.
	Title string

	Alphabet Alphabet
	// Symbol returns the symbol of a leaf, or -1 for a leaf without one. If it is nil, a leaf's id is its symbol.
	Symbol func(id int) int
	// Weight labels a node. If it is nil, no weights are shown.
	Weight func(id int) string
	// WeightIs tells a screen reader what those labels are, if they are not weights.
	WeightIs string
	// LeafIs is what a folded branch calls its leaves, in the singular. The default is "symbol".
	LeafIs string

	// Now lists the nodes with a yellow halo.
	Now []int
	// Paths lists nodes whose whole path from the root is lit, and Edges those with only the edge above them lit.
	// With Paths, the root stays in the picture: the middle of a long way to the Focus is folded.
	Paths, Edges []int
	// Marker holds the node on which the decoder's marker stands, if there is one.
	Marker []int
	// Focus lists nodes that must not be folded away. The view follows the last.
	Focus []int
	// Classes marks nodes as "good", "bad", "picked", "ghost" or "dim".
	Classes map[int]string
	// Vacant, if not nil, reports whether a leaf only marks a branch that no code takes. It is drawn as a ghost.
	Vacant func(id int) bool
	// Click, if not nil, returns the action of a node that can be picked, or nil.
	Click func(id int) g.Node
	// Unlabelled leaves the bits off the edges of a binary tree.
	Unlabelled bool
}

// Row makes a row of trees that stand side by side.
func Row(ids ...int) []layout.Root {
	roots := make([]layout.Root, len(ids))
	for i, id := range ids {
		roots[i] = layout.Root{ID: id, Place: i}
	}
	return roots
}

// A drawing is a Tree with its layout.
type drawing struct {
	Tree
	layout.Picture
	camera  Camera
	prefix  string // of the ids of nodes
	order   string // those ids from the top down, for a screen reader
	nodes   map[int]*layout.Node
	first   layout.Node // in the row of roots
	levels  []level
	weights map[int]string
	lit     map[int]bool // nodes under a lit edge
	pointed int          // the node on show that is, or hides, the symbol pointed at
	legible bool
}

// Tree draws a forest in all the room it is given, with controls to move about in it.
func (s *Screen) Tree(t Tree) g.Node {
	if t.Name == "" {
		t.Name = MainTree
	}
	size := s.Size(t.Name)
	d := &drawing{Tree: t, camera: s.Cameras[t.Name], prefix: t.Name + "-n"}
	room := d.room(size)
	d.arrange(room)
	d.light(s.Pointed)
	shot := d.shoot(size, room)
	d.legible = d.Size.SmallFont*shot.zoom >= layout.SmallestFont
	roams := shot.zoom > 1 || d.exceeds(room)
	return h.Div(h.ID(t.Name+"-frame"), Class("tree", When(roams, "roams"), When(shot.y < 0, "more-above"),
		When(shot.y+d.Height*shot.zoom > size.Height, "more-below")), Measured(t.Name),
		Canvas(size, g.If(t.Name == MainTree, Hook("tree")), h.Data("camera", t.Name), h.Data("shot", shot.String()),
			h.Role("group"), h.Aria("label", t.Title), h.Aria("describedby", t.Name+"-keys"), h.TabIndex("0"),
			g.El("g", h.ID(t.Name+"-shot"), shot.attributes(), d.band(),
				g.El("g", h.Aria("hidden", "true"), d.edges()),
				g.El("g", h.Role("group"), h.Aria("owns", d.order), d.each(d.node)),
				g.Map(t.Marker, d.marker))),
		shot.controls(t.Name, size),
		h.P(h.ID(t.Name+"-keys"), h.Class("tree-keys"),
			g.Text("↓ enters the tree, then the arrows walk it. Shift+arrows pan; + and − zoom.")))
}

// PlainTree draws a forest at its natural size, with nothing to operate: for print and for export.
func PlainTree(t Tree, size Size) g.Node {
	d := &drawing{Tree: t, legible: true, pointed: layout.None}
	d.arrange(d.room(size))
	d.light(layout.None)
	left, top := margin, d.top()
	return Canvas(Size{d.Width + 2*left, d.Height + top + margin}, h.Role("img"), h.Aria("label", t.Title),
		g.El("g", g.Attr("transform", "translate("+Px(left)+" "+Px(top)+")"), d.band(),
			d.edges(), d.each(d.plainNode), g.Map(t.Marker, d.marker)))
}

const margin, bandTitle = 9.0, 20.0

func (d *drawing) top() float64 {
	if d.Band != "" {
		return margin + bandTitle
	}
	return margin
}

func (d *drawing) room(size Size) Size {
	return Size{max(size.Width-2*margin, 100), max(size.Height-d.top()-margin, 60)}
}

// place lays out the tree. Where the room is short, what the learner did last counts most.
func (d *drawing) place(room Size) {
	ofStep := d.Focus
	focus := slices.Concat(d.camera.Opened, ofStep)
	if d.camera.Fresh {
		focus = slices.Concat(ofStep, d.camera.Opened)
	}
	if tree, ok := d.Forest.(interface{ Nodes() int }); ok { // a wedge may have been opened in a larger tree
		focus = slices.DeleteFunc(focus, func(id int) bool { return id >= tree.Nodes() })
	}
	d.Focus = focus
	request := layout.Request{
		Forest: d.Forest, Roots: d.Roots, Trees: d.Trees, Focus: focus, Weighted: d.Weight != nil,
		Width: room.Width, Height: room.Height, Measure: d.measure, Pleat: d.followsPath(),
	}
	d.Picture = layout.Arrange(request)
	if request.Pleat && len(d.camera.Opened) > 0 && d.exceeds(room) {
		request.Focus = ofStep
		d.Picture = layout.Arrange(request)
	}
	if d.camera.Fitted && d.exceeds(room) {
		request.Focus = nil
		d.Picture = layout.Arrange(request)
	}
}

// followsPath reports whether the picture is about a way down from the root, and not about a wedge just opened.
func (d *drawing) followsPath() bool {
	exploring := d.camera.Fresh && len(d.camera.Opened) > 0
	return len(d.Paths) > 0 && !exploring
}

func (d *drawing) arrange(room Size) {
	d.weights = make(map[int]string, 128)
	d.place(room)
	d.first, d.order, d.levels = d.Nodes[0], d.readingOrder(), byLevel(d.Nodes)
	// In a fixed order the browser only has to move nodes, and not to lay them out again.
	slices.SortStableFunc(d.Nodes, func(a, b layout.Node) int { return a.ID - b.ID })
	d.nodes = make(map[int]*layout.Node, len(d.Nodes))
	for i := range d.Nodes {
		if n := &d.Nodes[i]; n.Kind != layout.Gap {
			d.nodes[n.ID] = n
		}
	}
}

func (d *drawing) exceeds(room Size) bool { return d.Width > room.Width+1 || d.Height > room.Height+1 }

// shown returns id if it is on show, or else the wedge that hides it, or layout.None.
func (d *drawing) shown(id int) int {
	for ; id != layout.None; id = d.Forest.Parent(id) {
		if _, ok := d.nodes[id]; ok {
			break
		}
	}
	return id
}

func (d *drawing) light(pointed int) {
	d.lit, d.pointed = map[int]bool{}, layout.None
	d.Now = slices.Clone(d.Now)
	for i, id := range d.Now {
		d.Now[i] = d.shown(id)
	}
	for _, id := range d.Edges {
		d.lit[id] = true
	}
	for _, id := range d.Paths {
		for ; id != layout.None; id = d.Forest.Parent(id) {
			d.lit[id] = true
		}
	}
	for _, n := range d.Nodes {
		if pointed >= 0 && n.Kind == layout.Leaf && d.symbol(n.ID) == pointed {
			d.pointed = n.ID
		}
	}
	if pointed >= 0 && d.Symbol == nil && d.Forest.IsLeaf(pointed) {
		d.pointed = d.shown(pointed)
	}
}

func (d *drawing) symbol(id int) int {
	if d.Symbol == nil {
		return id
	}
	return d.Symbol(id)
}

func (d *drawing) band() g.Node {
	if d.Band == "" {
		return nil
	}
	return g.El("g", h.Class("band"),
		Rect(-margin, -d.top(), d.Width+2*margin, d.Size.Leaf+d.top()+margin, 12),
		Caption(4, -d.top()+12, 12, d.Band, h.Class("start")))
}

func (d *drawing) marker(id int) g.Node {
	n, ok := d.nodes[d.shown(id)]
	if !ok {
		return nil
	}
	return g.El("g", h.ID(d.Name+"-marker"), Class("marker", When(n.Kind != layout.Inner, "landed")), At(n.X, n.Y),
		Circle(d.Size.Radius+7, h.Class("halo")), Circle(d.Size.Radius+1))
}

func (d *drawing) gap(n *layout.Node) g.Node {
	return g.El("g", h.Class("gap"), g.Attr("transform", "translate("+Px(n.X)+" "+Px(n.Y)+")"),
		Caption(0, -d.Size.SmallFont*0.6, d.Size.SmallFont+1, words.Number(n.Hidden)),
		Caption(0, d.Size.SmallFont*0.6, d.Size.SmallFont, "more"))
}
