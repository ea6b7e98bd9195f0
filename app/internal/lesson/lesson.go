// Package lesson says what a stage is. A stage turns a run of the codec into a
// Scene, and a Scene turns a Moment into a Frame: what is true at that step,
// the sentence that says it and the picture that shows it.
package lesson

import (
	"math"
	"time"

	g "maragu.dev/gomponents"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/source"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
)

// A Stage is one tab of the page.
type Stage struct {
	// Name is its value for the link key "stage".
	Name, Title string
	// Question, if not empty, stands above the picture that answers it.
	Question string
	// Keys are the link keys that hold its state. Those also in Stale are dropped when the input changes.
	Keys, Stale []string
	// Standalone stages bring their own input: the page hides its field, and Setup has no Run.
	Standalone bool
	// Inspects marks a standalone stage that takes the files that the learner opens.
	Inspects bool
	// FileKeys, if not nil, gives the stage the text of any file that the learner opens: it returns the keys to set.
	FileKeys func(text string) link.Link
	// Store, if not empty, names an entry in the browser's storage that the stage may read and write.
	Store string
	// Opening, if not nil, returns the input that shows the stage's effect, given the stage's keys. It stands in
	// until the learner brings an input. An empty link asks for the usual example.
	Opening func(keys link.Link) link.Link
	// Caution, if not nil, says what a link with these keys gives away, or "". Copy link shows it.
	Caution func(keys link.Link) string
	// Introduces marks a stage that comes before the numbered ones of its place.
	Introduces bool
	// Open does the stage's long work. It runs again when the input or one of Keys changes.
	Open func(Setup) (Scene, error)
	// OpenCode takes the place of Open when the input is a code without weights.
	// If it is nil, the page says that the stage needs weights.
	OpenCode func(Setup) (Scene, error)
}

// Setup is what a stage is opened on.
type Setup struct {
	Run *coding.Run
	// Code is the input, for OpenCode. Run is then nil unless the code is prefix-free.
	Code *source.Input
	// Link holds those of the stage's keys that are set.
	Link link.Link
	// File is the file that a stage with Inspects set is opened on, or nil while there is none.
	File *File
	// Cache lasts as long as File does or, in any other standalone stage, as long as the stage is on show.
	Cache *Cache
	// Stored is the content of the stage's Store, which may be anything.
	Stored string
	Pace   pace.Pace
}

// A Scene is an opened stage. Its frames depend on nothing but their arguments.
type Scene interface {
	Timeline() Timeline
	Frame(at Moment, screen *view.Screen) Frame
}

// A Timeline runs from step 0 to Steps.
type Timeline struct {
	Steps int
	// Noun names a step, as in "Merge 2 of 4".
	Noun string
	// Beat is how long a beat lasts at 1×.
	Beat time.Duration
	// Beats returns how many beats a step has, the resting one included. If it is nil, each has one.
	Beats func(step int) int
	// Hurries lets play speed up by itself after a while, until the end is near.
	Hurries bool
	// Still hides the player, for a stage that has no steps.
	Still bool
}

// A Moment is a beat, counted from 0, of the motion that arrives at a step.
type Moment struct{ Step, Beat int }

// Rest is the Beat of a step's last beat, when its motion is over.
const Rest = math.MaxInt32

// A Frame is all that a stage puts on the page at one moment.
type Frame struct {
	// Tools are the stage's own controls.
	Tools   g.Node
	Picture g.Node
	// Say is the step's sentence, and Why at most one line more.
	Say, Why g.Node
	// Program is pseudocode, and Lines are its current lines.
	Program []string
	Lines   []int
	Codes   view.Codes
	// Side, if not nil, takes the place of the code table, and Listing that of the pseudocode. Each brings its own h2.
	Side, Listing g.Node
	// Problem says why something typed into the stage was refused, and Notice what was assumed about it.
	Problem, Notice string
	// Offer, if not nil, is another way to take the input or what was typed into the stage. Notice should explain it.
	Offer *link.Offer
	// Onward, if not nil, is where the last step leads in place of the next stage.
	Onward *link.Offer
	// FieldProblem is a Problem that the stage itself shows, by its field. The page only announces it.
	FieldProblem string
}

// An Actor is a Scene with actions of its own, whose names start with action.OfStage.
type Actor interface {
	Act(a action.Action, at Moment) Reaction
}

// A Reaction is what a scene wants done after an action.
type Reaction struct {
	// Set holds link keys to change. An empty value removes its key.
	Set link.Link
	// Copy, if not empty, goes to the clipboard.
	Copy string
	// Store, if not empty, replaces the content of the stage's Store. The stage is then opened again.
	Store string
	// Download, if not nil, is a file for the browser to save.
	Download *File
	// DownloadLinks is a Download in which the browser puts the page's address for each PageAddress.
	DownloadLinks *File
	// Print, if not empty, is markup to print in place of the page.
	Print string
	// Later, if not nil, is long work that ends in another reaction. If it is cancelled, that is not used.
	Later func(pace.Pace) Reaction
}

// PageAddress stands for the address of the page, which only the browser knows.
const PageAddress = "\x00"

// A Printer is a Scene that has its own pages for the browser's Print.
type Printer interface {
	// Sheet returns their markup, or "" to leave the page's usual print.
	Sheet() string
}

// Unknown is the notice for a link key whose value gave way to a default.
func Unknown(key, value, instead string) string {
	return view.Sentence("The link's {} “{}” is not one that this page knows, so it shows {}.",
		key, words.Shorten(value, 40), instead)
}
