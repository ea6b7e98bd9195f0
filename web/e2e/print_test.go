package e2e

import (
	"strings"
	"testing"

	"github.com/chromedp/cdproto/emulation"
)

func TestPaperKeepsTermsAndDropsButtons(t *testing.T) {
	t.Parallel()
	p := open(t, link("text", classic))
	call(p, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Media: "print"})
	p.eval("dispatchEvent(new Event('beforeprint'))")
	sheet := eval[string](p, element("#print")+".innerText")
	for phrase, printed := range map[string]bool{
		"the heaviest last (a greedy method).": true,
		"starts as a tree of its own":          true,
		"Change the rule":                      false,
	} {
		equal(t, phrase, strings.Contains(sheet, phrase), printed)
	}
}
