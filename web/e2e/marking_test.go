package e2e

import "testing"

func TestMarking(t *testing.T) {
	t.Parallel()
	p := open(t, link("stage", "worksheet", "topic", "prefix", "count", "1"))
	p.openFile("answers.csv", "Name;Problem;Answer\r\n<b>Ada;1;yes\r\nBo;1;maybe\r\n<b>Ada;1;no\r\n")
	p.waitFor(element(hook("marks")))
	equal(t, "first name", p.data(hook("marks") + " [data-name]")["name"], "<b>Ada")
	equal(t, "Bo's score", p.data(hook("marks") + " [data-name=Bo]")["score"], "0")
	p.says(hook("marks"), "could not be marked", "See it worked out")
	p.says("#strays", "repeated on line 4")

	p.fill("#replies", "name,Q1\nCy,\n")
	p.says(hook("marks"), "Cy", "no answers")
}
