package check_test

import (
	"slices"
	"strings"
	"testing"

	"huffman-tutor/app/internal/must"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/source"
)

func ended(in *source.Input) *source.Input {
	in.AddEnd()
	return in
}

func TestAnswersAsProgramsPrintThem(t *testing.T) {
	inWords := must.Get(source.ReadText("EOF EOF", source.Word, pace.Unhurried))
	for in, answers := range map[*source.Input][]string{
		counted("mammal"): {
			"109 0\n108 10\n97 11", "109\n0\n108\n10\n97\n11", "109 0 108 10 97 11", "109: 0, 108: 10, 97: 11",
			"m\n0\nl\n10\na\n11", "['m', ['l', 'a']]", "(m (l a))", "(109 (108 97))", "m 0\n108 10\na 11",
		},
		counted("eeeedo"): {"101\n0\n100\n10\n111\n11", "101 0\n100 10\n111 11", "(101, (100, 111))"},
		counted("00012"):  {"0 0\n1 10\n2 11", "0\n0\n1\n10\n2\n11", "48 0\n49 10\n50 11", "(0, (1, 2))"},
		counted("999\t1"): {"9 0\ntab 10\n1 11", "57 0\n9 10\n49 11"},
		ended(counted("noon")): {
			"n 10\no 0\nEOF 11", "n 10\no 0\n256 11", "110\n10\n111\n0\n256\n11", "(o, (n, EOF))", "n 10\no 0\n\\EOF 11",
			"n 10\no 0\n<eof> 11",
		},
		ended(inWords): {"EOF 0\nspace 10\n256 11", "EOF 0\nspace 10\n‹EOF› 11"},
	} {
		for _, answer := range answers {
			p := open(t, in, "answer", answer)
			if !slices.Equal(verdicts(p), []string{"huffman"}) {
				t.Errorf("%q: got %v, %q", answer, verdicts(p), p.End().FieldProblem)
			}
		}
	}
}

func TestCharacterNumbersAreNoted(t *testing.T) {
	notice := open(t, counted("mammal"), "answer", "109 0\n108 10\n97 11").End().Notice
	if !strings.Contains(notice, "109 is read as “m”") {
		t.Errorf("the notice is %q", notice)
	}
}

func TestAnEndSymbolIsOffered(t *testing.T) {
	for answer, want := range map[string]bool{
		"n 10\no 0\nEOF 11": true, "110 10\n111 0\n256 11": true, "n 10\no 0\nx 11": false,
	} {
		offer := open(t, counted("noon"), "answer", answer).End().Offer
		if (offer != nil) != want || want && offer.Keys.Get("eof") != "1" {
			t.Errorf("%q: the offer is %v", answer, offer)
		}
	}
}
