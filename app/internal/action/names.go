package action

// Actions that concern several owners, so that the app itself sees to them.
const (
	Set         Name = "set"    // Arg: link keys to change, as a fragment
	Type        Name = "type"   // Arg: a link key; Value: its value so far. The last step shows at once
	Pick        Name = "pick"   // Arg: a link key; Value: its value. The step stays
	Turn        Name = "turn"   // a clicker's key. Arg: "on" or "back"
	Onward      Name = "onward" // follow the path. Arg: the link keys of what is to start
	Offer       Name = "offer"  // take the other reading of the input
	Undo        Name = "undo"   // bring back replaced input
	Redo        Name = "redo"
	Choose      Name = "choose"       // the browser has begun to read a file. Arg: its name
	File        Name = "file"         // Arg: the name; Value: the bytes
	Unreadable  Name = "unreadable"   // Arg: the name of the file that the browser could not read
	Cancel      Name = "cancel"       // give up the work under way
	Stored      Name = "stored"       // Arg: an entry of the browser's storage; Value: its content
	Export      Name = "export"       // Arg: the entry of the Export menu
	BeforePrint Name = "before-print" // the browser's own Print has begun
	Work        Name = "work"         // the browser has time for another slice of work
	Leave       Name = "leave"        // the browser leaves this entry of its history, and asks for the latest state
	Rehearse    Name = "rehearse"     // the browser has time to prepare for a first paste
	Idle        Name = "idle"         // the browser has nothing to do
)

// Actions on the input.
const (
	Edit       Name = "edit"        // Value: the field's text. Arg: "all" if all of it was replaced
	Paste      Name = "paste"       // as Edit, for a paste too long to pass through the field
	PastedCR   Name = "pasted-cr"   // the paste just sent had CRs, which became LFs
	Unfold     Name = "unfold"      // show all of a long text
	Kind       Name = "kind"        // Arg: the kind of input to switch to
	Oversize   Name = "oversize"    // Arg: the size of something too large to pass on
	Recode     Name = "recode"      // Value: the encoding in which to read a table's file again
	GridStart  Name = "grid-start"  // Arg: the first row to show
	GridSymbol Name = "grid-symbol" // Arg: the row; Value: its symbol
	GridWeight Name = "grid-weight" // Arg: the row; Value: its weight
)

// Actions on the file in Real files.
const (
	Sample  Name = "sample"   // Arg, or else Value: the sample to show
	Sampled Name = "sampled"  // Arg: the sample that the browser made; Value: its bytes
	AsBytes Name = "as-bytes" // take the file to Learn
)

// Actions on the address.
const (
	Open      Name = "open"       // Value: the fragment that the browser went to
	CopyLink  Name = "copy-link"  // copy the link to what is on show
	CopyEmbed Name = "copy-embed" // copy the HTML of a frame that shows the same
	Stowed    Name = "stowed"     // Arg: the number of a bundle of long values; Value: that bundle, compressed
	Unstowed  Name = "unstowed"   // Value: the bundle of a link; or Arg: why there is none
)

// Actions on the player.
const (
	Play  Name = "play"
	Next  Name = "next"
	Back  Name = "back"
	Start Name = "start"
	End   Name = "end"
	Scrub Name = "scrub" // Value: the step
	Speed Name = "speed" // Value: the number of the speed
	Tick  Name = "tick"  // Arg: the milliseconds since the player asked to be woken
)

// Actions on the screen. Arg is the name of an element, then numbers, with spaces between.
const (
	Point   Name = "point"   // the symbol under the pointer
	Measure Name = "measure" // width, height and scroll; commas part several elements
	Painted Name = "painted" // the browser has shown what was last drawn
	Sort    Name = "sort"    // Arg: the column of the code table
	Search  Name = "search"  // Value: what to find in the code table
	Shoot   Name = "shoot"   // x, y and zoom, while a tree is dragged or pinched
	Zoom    Name = "zoom"    // x, y and zoom, to glide to
	Fold    Name = "fold"    // the node to open or close
	Fit     Name = "fit"
)

// Actions on the page around the lesson.
const (
	Present Name = "present" // Arg: "on" or "off"
	Panel   Name = "panel"   // Arg: the id of the panel to show or hide while presenting
	Dialog  Name = "dialog"  // Arg: the id of a dialog, or of an element in one
	Reveal  Name = "reveal"  // Arg: the id of the menu to open
	Say     Name = "say"     // Arg: a passing remark
)

// owners cannot hold a name twice: the compiler refuses that.
var owners = map[Name]Owner{
	Set: App, Type: App, Pick: App, Turn: App, Onward: App, Offer: App, Undo: App, Redo: App,
	Choose: App, File: App, Unreadable: App, Cancel: App,
	Stored: App, Export: App, BeforePrint: App, Work: App, Idle: App, Rehearse: App, Leave: App,

	Edit: Input, Paste: Input, PastedCR: Input, Unfold: Input, Kind: Input, Oversize: Input,
	GridStart: Input, GridSymbol: Input, GridWeight: Input, Recode: Input,

	Sample: Inspector, Sampled: Inspector, AsBytes: Inspector,

	Open: Address, CopyLink: Address, CopyEmbed: Address, Stowed: Address, Unstowed: Address,

	Play: Player, Next: Player, Back: Player, Start: Player, End: Player, Scrub: Player, Speed: Player, Tick: Player,

	Point: Screen, Measure: Screen, Painted: Screen,
	Sort: Screen, Search: Screen, Shoot: Screen, Zoom: Screen, Fold: Screen, Fit: Screen,

	Present: Page, Panel: Page, Dialog: Page, Reveal: Page, Say: Page,
}
