// Package effect names what only the browser can do. Go asks for it here, web/static/js/effects.js does it,
// and any answer comes back as an action.
package effect

// An Effect is one request to the browser.
type Effect struct {
	Name Name
	Args []string
	// Data follows the Args, as bytes.
	Data []string
}

// A Name is that of a function in web/static/js/effects.js.
type Name string

// The effects, with their arguments.
const (
	Wake          Name = "wake"       // milliseconds; answered by action.Tick
	Paint         Name = "paint"      // answered by action.Painted
	Copy          Name = "copy"       // text
	CopyLink      Name = "copyLink"   // fragment
	CopyEmbed     Name = "copyEmbed"  // fragment, title
	Stow          Name = "stow"       // number, name, "typed" or "", the bundle; answered by action.Stowed
	Unstow        Name = "unstow"     // packed bundle, name, most bytes; answered by action.Unstowed
	Store         Name = "store"      // entry, content
	Download      Name = "download"   // file name, content
	DownloadLinks Name = "saveLinks"  // file name, content, what stands in it for the page's address
	Picture       Name = "picture"    // file name, markup
	Sheet         Name = "sheet"      // markup for the browser's own Print
	Print         Name = "print"      // markup
	Sample        Name = "sample"     // name, the data to make it of; answered by action.Sampled
	Specimen      Name = "specimen"   // media type; a file that the browser is to show or play
	Fullscreen    Name = "fullscreen" // "on" or "off"
	Dialog        Name = "dialog"     // id
	Reveal        Name = "reveal"     // id
	Focus         Name = "focus"      // id
	Fill          Name = "fill"       // the field's whole text
)

// A Queue holds the effects asked for until the browser takes them. Its zero value is empty.
type Queue struct{ effects []Effect }

// Ask adds an effect whose arguments are all text.
func (q *Queue) Ask(name Name, args ...string) { q.Add(Effect{Name: name, Args: args}) }

// Add adds any effect.
func (q *Queue) Add(e Effect) { q.effects = append(q.effects, e) }

// Take returns the effects asked for since it was last called.
func (q *Queue) Take() []Effect {
	effects := q.effects
	q.effects = nil
	return effects
}
