// Package app is the tutor. Update changes a Model after each action, Work
// computes what the change calls for, and View draws the result. Nothing here
// touches the browser, so all of it runs and is tested on the host.
package app

import (
	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/view"
)

// An Action is something that happened on the page.
type Action = action.Action

// A Model is the state of the page.
type Model struct {
	// Legacy decodes files that are not in Unicode.
	Legacy Legacy
	// stored holds the browser's storage, by entry. Writes go here too, so blocked storage only forgets on reload.
	stored map[string]string

	// wanted holds the link keys asked for, other than the step. shown is the
	// last result computed, and job, if not nil, is computing the next.
	wanted link.Link
	shown  result
	job    *job

	// file, if not nil, is the input.
	file     *file
	arriving arrival
	field    field
	// specimen is the file in the inspector.
	specimen *specimen
	// refusal says why the last thing brought was turned away unread.
	refusal error

	// stow holds the values that are too long for the address, and awaited is a link whose own are being fetched.
	stow    stow
	awaited link.Link

	presenting bool
	player     player
	screen     *view.Screen
	// notices say what was wrong with the link that was opened.
	notices []string
	toast   toast
	effects []Effect
}

// An arrival is input that the browser is still reading or making. Its zero value is none.
type arrival struct {
	title  string
	isFile bool
}

var (
	noArrival     = arrival{}
	sampleArrival = arrival{title: "the sample"}
	linkArrival   = arrival{title: "the link"}
)

// A toast is a passing remark. Its number tells a repeat from the one before.
type toast struct {
	text   string
	number int
}

// An Effect is something that only the browser can do. web/static/js/effects.js lists them.
type Effect struct {
	Name string
	Args []string
	// Data follows the Args, as bytes.
	Data []string
}

// New returns the model that a URL fragment describes.
func New(fragment string) *Model {
	m := &Model{screen: view.NewScreen(), player: player{speed: normalSpeed}, stored: map[string]string{}}
	m.follow(link.Parse(fragment))
	return m
}

// TakeEffects returns the effects asked for since it was last called.
func (m *Model) TakeEffects() []Effect {
	effects := m.effects
	m.effects = nil
	return effects
}

func (m *Model) ask(name string, args ...string) {
	m.effects = append(m.effects, Effect{Name: name, Args: args})
}

func (m *Model) say(text string) { m.toast = toast{text, m.toast.number + 1} }
