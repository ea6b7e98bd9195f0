//go:build webkit

package webkit

import "testing"

// The test finds the places and their tabs in the page, so it covers a new stage by itself.
func TestEveryStageOpensAndPlays(t *testing.T) {
	p := open(t, laptop, "text=ABRACADABRA")
	opened, played := 0, 0
	for _, place := range p.buttonsOf("Places") {
		p.choose(place)
		stages := p.buttonsOf("Stages")
		if len(stages) == 0 {
			stages = []string{place} // a place with one stage has no tabs
		}
		for _, stage := range stages {
			t.Log(stage)
			p.choose(stage)
			opened++
			if eval[bool](p, `$(args[0]).getClientRects().length > 0`, hook("play")) {
				p.playOneStep()
				played++
			}
		}
	}
	// Stages may be added, but fewer than these would mean that the search has missed some.
	if opened < 16 || played < 13 {
		t.Errorf("%d stages opened and %d played, want at least 16 and 13", opened, played)
	}
}

// buttonsOf returns a selector for each button of the navigation bar with that label.
func (p page) buttonsOf(label string) []string {
	p.t.Helper()
	return eval[[]string](p, `$$(args[0]).map(button => '#' + button.id)`, "nav[aria-label="+label+"] button")
}

// choose presses a place or a tab, and waits for its picture and its sentence.
func (p page) choose(button string) {
	p.t.Helper()
	p.click(button)
	p.waitForResult(button + "[aria-current]")
	p.waitFor(`$$('#picture > :not(.question)').some(part => part.getBoundingClientRect().height > 0)`)
	// Exercises shows its sentence beside the answer box.
	p.waitFor(`$$(args[0]).some(sentence => sentence.innerText.trim())`, hook("narration")+", #feedback")
	if refusal := eval[string](p, `$(args[0])?.textContent ?? ''`, hook("error")); refusal != "" {
		p.t.Errorf("%s shows the error %q", button, refusal)
	}
}

func (p page) playOneStep() {
	p.t.Helper()
	p.click(hook("start"))
	p.waitFor(`$(args[0]).valueAsNumber === 0`, hook("timeline"))
	p.click(hook("play"))
	p.waitFor(`$(args[0]).valueAsNumber > 0`, hook("timeline"))
}
