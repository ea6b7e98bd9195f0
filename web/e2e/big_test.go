package e2e

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
)

const (
	searchField = "#codes input"
	manySymbols = 2000
)

// hanzi returns a text of so many distinct Chinese characters, the first few of them frequent.
func hanzi(symbols int) string {
	var text strings.Builder
	for i := range symbols {
		text.WriteString(strings.Repeat(string(rune(0x4e00+i)), 1+100/(i+1)))
	}
	return text.String()
}

// fibonacci returns a frequency table whose tree is 70 deep.
func fibonacci() string {
	var table strings.Builder
	for i, a, b := 0, 1, 1; i <= 70; i, a, b = i+1, b, a+b {
		fmt.Fprintf(&table, "s%d %d\n", i, a)
	}
	return table.String()
}

// inside reports whether there are matches, and all lie within the box of frame.
func inside(p *page, selector, frame string) bool {
	p.t.Helper()
	return eval[bool](p, fmt.Sprintf(`((all, f) => all.length > 0 && all.map(e => e.getBoundingClientRect()).every(
		b => b.left >= f.left - 1 && b.right <= f.right + 1 && b.top >= f.top - 1 && b.bottom <= f.bottom + 1))(%s, %s.getBoundingClientRect())`,
		elements(selector), element(frame)))
}

func TestBigInput(t *testing.T) {
	t.Parallel()
	p := open(t, "")
	p.part("sort", checkSorting)
	p.part("search", checkSearch)
	p.part("long table", checkLongTable)
	p.part("wedge", checkWedge)
	p.part("camera", checkCamera)
	p.part("deep tree", checkDeepTree)
}

func checkSorting(t *testing.T, p *page) {
	p.visit("text", english(400))
	symbols := len(p.rows())
	weight := func(r row) int { n, _ := strconv.Atoi(r.Weight); return n }
	for column, compare := range []func(a, b row) int{
		func(a, b row) int { return cmp.Compare(a.Symbol, b.Symbol) },
		func(a, b row) int { return weight(b) - weight(a) },
		func(a, b row) int { return cmp.Compare(a.Code, b.Code) },
	} {
		title := fmt.Sprintf(".codes th:nth-child(%d)", column+1)
		for _, reversed := range []bool{false, true} {
			p.click(title + " button")
			rows, direction := p.rows(), "ascending"
			if reversed {
				slices.Reverse(rows)
			}
			if reversed != (column == 1) {
				direction = "descending"
			}
			equal(t, title+" in order", len(rows) == symbols && slices.IsSortedFunc(rows, compare), true)
			equal(t, title+" "+direction, p.count(title+"[aria-sort="+direction+"]"), p.count(".codes [aria-sort]"))
		}
	}
	p.click(".codes th:nth-child(2) button")
}

func checkSearch(t *testing.T, p *page) {
	p.visit("text", classic)
	equal(t, "search fields for five symbols", p.count(searchField), 0)
	p.visit("text", "The quick brown fox jumps over the lazy dog")
	all := p.rows()
	for query, wanted := range map[string]func(r row) bool{
		"space": func(r row) bool { return r.Symbol == " " },
		"t":     func(r row) bool { return r.Symbol == "t" || r.Symbol == "T" },
		"e":     func(r row) bool { return r.Symbol == "e" },
		"01":    func(r row) bool { return strings.HasPrefix(r.Code, "01") },
		"<b>":   func(row) bool { return false },
	} {
		p.fill(searchField, query)
		found := p.rows()
		for _, r := range all {
			equal(t, query+" finds "+r.Symbol, slices.Contains(found, r), wanted(r))
		}
		p.says("#codes", fmt.Sprintf("Found %d of %d symbols", len(found), len(all)))
	}
	p.visit("text", english(300))
	equal(t, "the search after new input", p.value(searchField), "")
}

func checkLongTable(t *testing.T, p *page) {
	p.visit("text", hanzi(300))
	equal(t, "rows of 300 symbols", len(p.rows()), 300)
	p.visit("text", hanzi(manySymbols))
	equal(t, "few rows are drawn", len(p.rows()) < 50, true)
	p.eval(element("#rows") + ".scrollTop = 1e9")
	last := fmt.Sprintf(`.codes tr[aria-rowindex="%d"]`, manySymbols+1)
	p.waitFor(element(last))
	equal(t, "the last row is in sight", inside(p, last, "#rows"), true)
	p.click("#tab-encode")
	for _, step := range []string{"1", "1500", "1501", "700"} {
		p.choose(hook("timeline"), step)
		equal(t, "the row of step "+step+" is in sight", inside(p, ".codes tr.now", "#rows"), true)
	}
}

func checkWedge(t *testing.T, p *page) {
	p.visit("text", hanzi(manySymbols))
	before := p.text(hook("tree") + " .wedge")
	node := "#" + eval[string](p, element(".wedge")+".id")
	p.click(node)
	equal(t, "opened", p.count(node+".inner .closer"), 1)
	equal(t, "in sight", inside(p, node, hook("tree")), true)
	p.click(node)
	equal(t, "wedges after closing it", p.text(hook("tree")+" .wedge"), before)
}

func checkCamera(t *testing.T, p *page) {
	p.visit("text", english(1000))
	shot := func() (s [3]float64) {
		if _, err := fmt.Sscan(p.data(hook("tree"))["shot"], &s[0], &s[1], &s[2]); err != nil {
			t.Fatal(err)
		}
		return s
	}
	start, at := shot(), p.reach(hook("tree"))
	held := chromedp.ButtonType(input.MouseButtonLeft)
	p.do(chromedp.MouseEvent("mousePressed", at.X, at.Y, held), chromedp.MouseEvent("mouseMoved", at.X+60, at.Y+40, held), chromedp.MouseEvent("mouseReleased", at.X+60, at.Y+40, held))
	p.settle()
	equal(t, "dragged by", fmt.Sprintf("%.0f %.0f", shot()[0]-start[0], shot()[1]-start[1]), "60 40")
	p.eval(fmt.Sprintf("%s.dispatchEvent(new WheelEvent('wheel', {bubbles: true, deltaY: -150, clientX: %f, clientY: %f}))", element(hook("tree")), at.X, at.Y))
	p.settle()
	equal(t, "zoomed in", shot()[2] > 1.2, true)
	equal(t, "all in sight when zoomed", inside(p, "[data-node]", hook("tree")), false)
	p.click("[data-do=fit]")
	equal(t, "after Fit", shot(), start)
}

func checkDeepTree(t *testing.T, p *page) {
	for _, step := range []string{"1", "35", "71"} {
		p.visit("table", fibonacci(), "stage", "codes", "step", step)
		equal(t, "the leaf of step "+step+" is in sight", inside(p, ".leaf .halo", hook("tree")), true)
		equal(t, "its row is whole", inside(p, ".codes tr.now :is(td, code span)", ".codes tr.now"), true)
		p.click("[data-do=fit]")
		equal(t, "all in sight after Fit", inside(p, "[data-node]", hook("tree")), true)
		equal(t, "the action is marked after Fit", p.count(".node .halo"), 1)
	}
}
