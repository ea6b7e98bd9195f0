package e2e

import "testing"

func TestPredict(t *testing.T) {
	t.Parallel()
	p := open(t, link("stage", "predict"))
	p.part("by mouse", checkPredictByMouse)
	p.part("by keyboard", checkPredictByKeyboard)
	p.part("steering", checkSteering)
}

func checkPredictByMouse(t *testing.T, p *page) {
	equal(t, "code tables", p.count(hook("code-table")), 0)
	p.click("#tree-n0")
	p.click("#tree-n3")
	p.says(hook("narration"), "you took A (5), but D (1) is lighter")
	p.click("#predict-undo")
	p.click("#predict-hint")
	equal(t, "hinted trees", p.text(".hinted"), "C (1) D (1)")
	for _, id := range []string{"0", "3", "4", "1", "2", "6", "5", "7"} {
		p.click("#tree-n" + id)
	}
	p.says(hook("narration"), "costs 25 bits", "2 bits more", "optimum of 23 bits")
	equal(t, "the learner's code for A", p.data("#row-0")["code"], "00")
	p.waitForKey("picks", "0.3.4.1.2.6.5.7")
}

func checkPredictByKeyboard(t *testing.T, p *page) {
	p.visit("stage", "predict", "picks", "3")
	p.focus("#tree-n4")
	p.press("Enter")
	p.says(hook("narration"), "Right: C (1) and D (1)")
	equal(t, "focus after a merge", eval[string](p, "document.activeElement.id"), "tree-n4")
	p.focus("#slot-1")
	for _, key := range []string{"Tab", "Enter", "ArrowRight", "Enter", "Enter", "ArrowLeft", "Enter", "Enter", "ArrowLeft", "Enter"} {
		p.press(key)
	}
	p.says(hook("narration"), "Every merge was right", "23 bits")
	p.press("Enter")
	p.says(hook("narration"), "The decoder starts at the root")
}

func checkSteering(t *testing.T, p *page) {
	p.visit("stage", "predict", "task", "decode")
	p.click("#predict-right")
	p.says(hook("narration"), "Wrong turn: bit 1 is 0")
	p.click("#tree-n0")
	equal(t, "under the bits", p.text(".meaning"), "A")
	p.focus("#predict-right")
	for range 3 {
		p.press("Enter")
	}
	equal(t, "under the bits", p.text(".meaning"), "A B")
	p.click("#predict-undo")
	equal(t, "after undo", p.text(".meaning"), "A ?")
	p.waitForKey("read", "3")
}
