package e2e

import (
	"testing"

	"github.com/chromedp/chromedp"
)

const storedProgress = "localStorage['huffman-tutor.progress']"

// The first problem of the default set asks for these bits.
const firstExerciseBits = "101 11 100 0 11"

func (p *page) replyWith(text, grade string) {
	p.t.Helper()
	p.fill("#reply", text)
	p.press("Enter")
	equal(p.t, "grade of "+text, p.data(hook("exercise"))["grade"], grade)
}

func TestExercises(t *testing.T) {
	t.Parallel()
	p := open(t, link("stage", "exercises"))
	p.part("wrong, then right", checkExerciseReplies)
	p.part("drafts and the way back", checkExerciseIsKept)
	p.part("choices and sets", checkExerciseChoices)
	p.part("damaged storage", checkDamagedProgress)
}

func checkExerciseReplies(t *testing.T, p *page) {
	p.replyWith("no idea", "unread")
	p.says(hook("score"), "0 solved of 0")
	p.replyWith("101 11 001 0 11", "wrong")
	p.says(hook("narration"), "reversed")
	p.click("#worked")
	p.waitFor(element("#tab-encode[aria-current]"))
	p.click(hook("end"))
	p.says(hook("narration"), "11 bits")
	p.eval("history.back()")
	p.waitFor(element("#reply"))

	p.replyWith(firstExerciseBits, "right")
	equal(t, "nodes of the solution", p.count("[data-node]"), 7)
	p.press("Enter")
	equal(t, "focus", eval[string](p, "document.activeElement.id"), "reply")
	equal(t, "reply to the next problem", p.value("#reply"), "")
	p.waitForKey("problem", "2")
	p.do(chromedp.Reload())
	p.waitForState("ready")
	p.says(hook("score"), "1 solved of 1 tried, 0 at the first try")
	p.says(hook("exercise"), "Problem 2", "Decode")
}

func checkExerciseIsKept(t *testing.T, p *page) {
	p.visit("stage", "exercises", "problem", "3")
	p.fill("#reply", "A=00, B=01")
	p.click("#next-problem")
	p.click("#previous-problem")
	equal(t, "the unchecked reply", p.value("#reply"), "A=00, B=01")

	top := element("#exercise-moves") + ".getBoundingClientRect().top"
	before := eval[float64](p, top)
	p.replyWith("00 01 10 11", "wrong")
	p.says("#reply-row + #feedback", "Not quite", "fixed-length")
	equal(t, "top of the buttons under the feedback", eval[float64](p, top), before)

	p.click("#worked")
	p.waitFor(element("#tab-build[aria-current]"))
	p.click("#tab-codes")
	p.waitForKey("stage", "codes")
	p.do(chromedp.Reload()) // the address alone must hold the way back
	p.waitForState("ready")
	p.click("#way-back")
	p.waitFor(element("#reply"))
	p.says(hook("exercise"), "Problem 3", "Not quite")
	equal(t, "the reply on return", p.value("#reply"), "00 01 10 11")
}

func checkExerciseChoices(t *testing.T, p *page) {
	p.visit("stage", "exercises", "problem", "5", "level", "9")
	p.says(hook("notice"), "level", "9")
	p.click("#choices button")
	p.says(hook("narration"), "Right.")
	p.choose("#topic", "build")
	p.click("#show-answer")
	p.says(hook("narration"), "A=01, B=001, C=000, D=1")
	p.says(hook("score"), "2 solved of 3")
	p.click("#new-set")
	p.waitForKey("solution", "")
	if p.value("#seed") == "" {
		t.Error("the new set has no name")
	}
}

func checkDamagedProgress(t *testing.T, p *page) {
	for _, c := range []struct{ before, says, after string }{
		{"{broken", "could not be read", "progress 1\nencode 10eyq9t2yu first"},
		{"progress 2\nnew", "newer version", "progress 2\nnew"},
	} {
		p.visit("stage", "exercises")
		p.eval(storedProgress + " = " + quote(c.before))
		p.do(chromedp.Reload())
		p.waitForState("ready")
		p.says(".score", c.says)
		p.replyWith(firstExerciseBits, "right")
		equal(t, "stored after "+c.before, eval[string](p, storedProgress), c.after)
	}
}

func TestExercisesWithBlockedStorage(t *testing.T) {
	t.Parallel()
	p := open(t, link("stage", "exercises"), phone,
		beforeLoad("Object.defineProperty(window, 'localStorage', {get() { throw new DOMException('denied', 'SecurityError') }})"))
	p.replyWith(firstExerciseBits, "right")
	p.says(hook("score"), "1 solved of 1")
	p.says("#toast", "does not allow saving")
}
