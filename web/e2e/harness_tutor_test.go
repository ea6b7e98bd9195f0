package e2e

import (
	"fmt"
	"strings"
	"testing"
)

// The classic text, its bits, and the five stages of Learn.
const (
	classic     = "ABRACADABRA"
	classicBits = "01111001100011010111100"
)

var learnStages = []string{"count", "build", "codes", "encode", "decode"}

// pathStages adds Why, which has neither a code table nor pseudocode.
var pathStages = append([]string{"why"}, learnStages...)

// english returns so many characters of ordinary prose.
func english(length int) string {
	const prose = "On the first warm day of March, Judith walked down to the quay to watch the boats come in. " +
		"The gulls were lazy, the market was quiet, and a fox had knocked over six boxes of fish. " +
		"\"Why does nobody fix the gate?\" she asked. It had been broken since 1998, but every year the town put off the job. "
	return strings.Repeat(prose, length/len(prose)+1)[:length]
}

// visit follows a link in the same tab, given as key, value, key, value.
func (p *page) visit(pairs ...string) {
	p.t.Helper()
	p.follow(link(pairs...))
}

func (p *page) follow(fragment string) {
	p.t.Helper()
	p.eval(fmt.Sprintf(`new Promise(arrived => {
		history.replaceState(null, '', '#elsewhere'); // so that the same link counts as a change
		addEventListener('hashchange', () => arrived(), {once: true});
		location.replace(%s);
	})`, quote(fragment)))
	p.settle()
}

// part runs a subtest in this tab, which is quicker than opening another.
func (p *page) part(name string, test func(t *testing.T, p *page)) {
	p.t.(*testing.T).Run(name, func(t *testing.T) { test(t, &page{t: t, ctx: p.ctx, faults: p.faults}) })
}

// says checks that the text of the matching elements holds each phrase.
func (p *page) says(selector string, phrases ...string) {
	p.t.Helper()
	text := p.text(selector)
	for _, phrase := range phrases {
		if !strings.Contains(text, phrase) {
			p.t.Errorf("%s says %q, want %q in it", selector, text, phrase)
		}
	}
}

// waitForKey waits for the address bar, which is written at a limited rate.
func (p *page) waitForKey(key, value string) {
	p.t.Helper()
	p.waitFor(fmt.Sprintf("(new URLSearchParams(location.hash.slice(1)).get(%s) ?? '') === %s", quote(key), quote(value)))
}

func (p *page) playing() bool {
	p.t.Helper()
	return p.text(hook("play")) == "Pause"
}

func (p *page) visible(selector string) bool {
	p.t.Helper()
	return eval[bool](p, element(selector)+"?.checkVisibility({visibilityProperty: true}) ?? false")
}

// setSpeed chooses a speed by its title.
func (p *page) setSpeed(title string) {
	p.t.Helper()
	p.choose(hook("speed"), eval[string](p, elements(hook("speed")+" option")+".find(o => o.text === "+quote(title)+").value"))
}

// stage is the name of the stage whose tab is current.
func (p *page) stage() string {
	p.t.Helper()
	return strings.TrimPrefix(eval[string](p, element(".tabs [aria-current]")+".id"), "tab-")
}
