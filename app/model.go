// Package app is the tutor. It holds no state of its own, and only wires the owners of state together:
//
//	event → action → input, address or player → pipeline → scene → page → patch
//
// Nothing here touches the browser, so all of it runs and is tested on the host.
package app

import (
	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/address"
	"huffman-tutor/app/internal/effect"
	"huffman-tutor/app/internal/input"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/page"
	"huffman-tutor/app/internal/pipeline"
	"huffman-tutor/app/internal/player"
	"huffman-tutor/app/internal/source"
	"huffman-tutor/app/internal/specimen"
	"huffman-tutor/app/internal/view"
)

// The types that cross to app/wasm and to the build.
type (
	// An Action is something that happened on the page.
	Action = action.Action
	// An Effect is something that only the browser can do.
	Effect = effect.Effect
	// A Region is an element of the page that is redrawn as a whole, if at all.
	Region = page.Region
	// Assets tell the document where its parts are.
	Assets = page.Assets
)

// A Model is the state of the page. Update changes it after each action,
// Work computes what the change calls for, and View draws the result.
type Model struct {
	input    *input.Input
	shelf    *specimen.Shelf
	address  *address.Address
	player   *player.Player
	pipeline *pipeline.Pipeline
	screen   *view.Screen
	page     *page.Page
	effects  *effect.Queue
}

// New returns the model that a URL fragment describes. legacy decodes files that are not in Unicode.
func New(fragment string, legacy source.Legacy) *Model {
	effects := new(effect.Queue)
	m := &Model{
		input:   input.New(effects, legacy),
		shelf:   specimen.NewShelf(effects),
		address: address.New(effects, places),
		screen:  view.NewScreen(),
		page:    page.New(effects),
		effects: effects,
	}
	m.player = player.New(player.Surroundings{Effects: effects, Busy: m.Busy, Moved: m.screen.Release})
	m.pipeline = pipeline.New(legacy, m.show)
	m.follow(link.Parse(fragment))
	return m
}

// TakeEffects returns the effects asked for since it was last called.
func (m *Model) TakeEffects() []Effect { return m.effects.Take() }
