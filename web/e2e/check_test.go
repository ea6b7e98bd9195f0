package e2e

import (
	"encoding/json"
	"testing"
)

const answerField = "#answer"

func TestCheck(t *testing.T) {
	t.Parallel()
	p := open(t, link("stage", "check"))
	p.part("typing an answer", checkTypedAnswer)
	p.part("shared answers", checkSharedAnswers)
	p.part("the improvement", checkImprovement)
	p.part("use my tree", checkOwnTree)
}

func checkTypedAnswer(t *testing.T, p *page) {
	equal(t, "codes given away", p.count(hook("code-table")), 0)
	equal(t, "symbols asked for", p.text(".wanted .chip"), "A B R C D")
	p.click(answerField)
	p.typeText("A=1, B=01, X=000")
	p.says(hook("error"), "Not in your text: “X”", "No code yet for “R”, “C”, “D”")
	equal(t, "verdicts", p.count(hook("verdict")), 0)
	equal(t, "field", p.value(answerField), "A=1, B=01, X=000")

	const answer = "A 1\nB 01\nR 000\nC 0010\nD 0011"
	p.fill(answerField, answer)
	equal(t, "verdict", p.data(hook("verdict"))["verdict"], "huffman")
	equal(t, "error", p.text(hook("error")), "")
	p.waitForKey("answer", answer)
}

func checkSharedAnswers(t *testing.T, p *page) {
	var cases []struct {
		Name, Verdict string
		Link          map[string]string
	}
	if err := json.Unmarshal([]byte(readFile(t, moduleRoot+"/app/internal/lesson/check/testdata/answers.json")), &cases); err != nil || len(cases) == 0 {
		t.Fatal("no cases: ", err)
	}
	for _, c := range cases {
		p.visit("table", c.Link["table"], "stage", c.Link["stage"], "answer", c.Link["answer"])
		equal(t, c.Name, p.data(hook("verdict"))["verdict"], c.Verdict)
		equal(t, c.Name+": field", p.value(answerField), c.Link["answer"])
	}
}

func checkImprovement(t *testing.T, p *page) {
	const answer = "a 0\nb 10\nc 110\nd 1111"
	p.visit("text", "aaaabbcd", "stage", "check", "answer", answer)
	p.says(hook("verdict"), "1 bit over")
	equal(t, "unused branches drawn", p.count(".node.ghost"), 1)
	p.click(".ruling button")
	equal(t, "the code of d", p.data("#row-3")["code"], "111")
	equal(t, "field", p.value(answerField), answer)
}

func checkOwnTree(t *testing.T, p *page) {
	p.visit("text", "aaaabbcd", "stage", "check", "answer", "a 1\nb 00\nc 011\nd 010")
	p.click("#use-tree")
	p.waitForKey("tree", "1.00.011.010")
	equal(t, "step", p.step(), 0)
	equal(t, "the code of c in Build", p.data("#row-2")["code"], "011")
}
