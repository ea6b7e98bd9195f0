//go:build js && wasm

// Wasm runs the tutor in a browser. It is the only Go code that touches one:
// it passes actions from JavaScript to the model, and drawings and effects back.
package main

import (
	"runtime"
	"strings"
	"syscall/js"
	"time"

	"huffman-tutor/app"
	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/source"
)

const (
	// slice is how long Go works before the browser gets a turn.
	slice = 12 * time.Millisecond
	// progressEvery is how often the page is redrawn during long work.
	progressEvery = 100 * time.Millisecond
)

type tutor struct {
	model   *app.Model
	drawn   map[string]string // the HTML last sent, by region
	drawnAt time.Time
}

func main() {
	defer runtime.KeepAlive(tuneCollector())
	host := js.Global().Get("huffmanTutor") // web/static/js/main.js provides it
	source.DropMissingEncodings(textDecoder)
	model := app.New(host.Get("fragment").String(), textDecoder)
	t := &tutor{model: model, drawn: map[string]string{}, drawnAt: time.Now()}
	host.Call("start", js.FuncOf(t.receive))
	select {}
}

// receive takes an action's name, argument and value. It returns what JavaScript is to do next.
func (t *tutor) receive(_ js.Value, args []js.Value) any {
	a := app.Action{Name: action.Name(args[0].String()), Arg: args[1].String(), Value: text(args[2])}
	switch a.Name {
	case action.Idle:
		collectIfDue()
		return nil
	case action.Rehearse:
		return map[string]any{"html": markup(t.model.Rehearse())}
	case action.Leave:
		return map[string]any{"fragment": t.model.Latest()}
	}
	if !t.model.Working() {
		t.drawnAt = time.Now() // the page is up to date, so the wait for progress starts here
	}
	if a.Name != action.Work {
		t.model.Update(a)
	}
	t.model.Work(slice)
	reply := map[string]any{
		"busy":    t.model.Busy(),
		"working": t.model.Working(),
		"effects": effects(t.model.TakeEffects()),
	}
	switch {
	case !t.model.Working() || time.Since(t.drawnAt) > progressEvery:
		reply["html"] = t.changes(t.model.View())
		reply["glide"] = t.model.Glide().Milliseconds()
		reply["mode"] = t.model.Mode()
		t.drawnAt = time.Now()
	case a.Name != action.Work:
		// The result is about to replace the rest, but the next key must find the field as it should be.
		reply["html"] = t.changes([]app.Region{t.model.Field()})
	}
	if t.model.Linked() {
		reply["fragment"] = t.model.Fragment()
		reply["place"] = t.model.Place()
	}
	return reply
}

// changes returns the HTML of the regions that differ from what is on the page.
func (t *tutor) changes(regions []app.Region) string {
	var changed []app.Region
	for _, region := range regions {
		if t.drawn[region.ID] != region.HTML {
			t.drawn[region.ID] = region.HTML
			changed = append(changed, region)
		}
	}
	return markup(changed)
}

func markup(regions []app.Region) string {
	var all strings.Builder
	for _, region := range regions {
		all.WriteString(region.HTML)
	}
	return all.String()
}

func effects(all []app.Effect) []any {
	list := make([]any, len(all))
	for i, effect := range all {
		call := []any{string(effect.Name)}
		for _, arg := range effect.Args {
			call = append(call, arg)
		}
		for _, data := range effect.Data {
			call = append(call, byteArray(data))
		}
		list[i] = call
	}
	return list
}
