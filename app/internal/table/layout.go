package table

import "slices"

// A fit says how well a layout suits a text.
type fit int

const (
	unfit    fit = iota
	poor         // it ends in an error, leaves one symbol or drops most of the numbers
	possible     // it makes sense, but people seldom mean it
	likely
	certain // no later layout need be tried
)

// A layout is one way to arrange symbols and their values.
type layout struct {
	// name stands in links, so it never changes.
	name string
	// read gives the reader its entries, or the mistake that the text has if it is in this layout.
	read func(*reader, *sheet) fit
	// taken tells the learner of this reading when there is another, and offer is its button.
	taken, offer string
}

// layouts are tried in order. The best fit is taken, and of two equal fits the earlier.
var layouts = []layout{
	{name: "saved", read: (*reader).savedLayout},
	{name: "tree", read: (*reader).treeLayout},
	{name: "numbered", read: (*reader).numberedLayout},
	{name: "listed", read: (*reader).listedLayout},
	{name: "counted", read: (*reader).countedLayout, offer: "Read the first number as a count"},
	{name: "rows", read: (*reader).rowsLayout,
		taken: "Some of the numbers are read as symbols.", offer: "Read as symbols with weights"},
	{name: "pairs", read: (*reader).pairsLayout,
		taken: "The first number of each pair is read as its symbol.", offer: "Read as symbols with weights"},
	{name: "weights", read: (*reader).bareLayout, offer: "Read every number as a weight"},
	{name: "lists", read: (*reader).listsLayout},
}

// A sheet is the text that the layouts are tried on.
type sheet struct {
	typed string
	// text has plain line ends, digits and punctuation.
	text string
	// numbers is nil unless the text holds nothing else.
	numbers []cell
}

// A trial is what one layout made of the text.
type trial struct {
	layout
	findings
	fit fit
}

// read finds the entries of a table in the layout that was chosen, or else in the one that fits best.
func (r *reader) read(typed string) error {
	trials := r.tryLayouts(typed)
	if r.interrupted != nil {
		return r.interrupted
	}
	slices.SortStableFunc(trials, func(a, b trial) int { return int(b.fit - a.fit) })
	chosen := slices.IndexFunc(trials, func(t trial) bool { return t.name == r.choice.Layout })
	taken := trials[max(chosen, 0)]
	r.findings = taken.findings
	if chosen < 0 && r.choice.Layout != "" && len(r.entries) > 0 {
		r.note("The layout " + shown(r.choice.Layout) + " does not fit this table, so the likeliest is used.")
	}
	r.offerAnother(taken, trials)
	return r.err
}

// tryLayouts returns at least one trial, for any text can be read as rows.
func (r *reader) tryLayouts(typed string) (trials []trial) {
	s := &sheet{typed: typed, text: plain(typed)}
	if r.unnamed && !r.listed {
		s.numbers = r.onlyNumbers(s.text)
	}
	for _, l := range layouts {
		r.findings = findings{}
		fit := l.read(r, s)
		if fit != unfit {
			trials = append(trials, trial{l, r.findings, fit})
		}
		if fit == certain || r.interrupted != nil {
			break
		}
	}
	return trials
}

// offerAnother offers the best reading that differs from the one taken.
func (r *reader) offerAnother(taken trial, trials []trial) {
	if taken.offer == "" {
		return
	}
	for _, other := range trials {
		if other.offer == "" || other.fit < possible || !other.sound() || slices.Equal(other.entries, taken.entries) {
			continue
		}
		if taken.taken != "" && r.err == nil {
			r.note(taken.taken)
		}
		r.options.Offer = &Offer{other.offer, Choice{Layout: other.name}}
		return
	}
}

// sound reports whether a layout found several symbols, all different, and a number for each.
func (f *findings) sound() bool {
	if f.err != nil || len(f.entries) < 2 {
		return false
	}
	seen := make(map[string]bool, len(f.entries))
	for _, e := range f.entries {
		if seen[e.symbol] || !numeric(e.value) {
			return false
		}
		seen[e.symbol] = true
	}
	return true
}
