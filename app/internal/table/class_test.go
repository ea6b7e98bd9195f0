package table

import (
	"testing"

	"huffman-tutor/app/internal/pace"
)

func FuzzReadClass(f *testing.F) {
	f.Add("name,A,B,1\nAnn,0,10,11\n\"B, n\",0,,1")
	f.Add("Ann Ben\nA 0 1\nB 10 00\n1 11 01")
	f.Add("Ann: A=0, B=10\nBen\t[A, B]\n\nName: Cy\nA 0\nB 1")
	weights := map[string]string{"A": "2", "B": "1", "1": "1"}
	alphabet := Alphabet{Size: len(weights), Weight: func(typed string) string { return weights[typed] }}
	f.Fuzz(func(t *testing.T, text string) {
		class, _, err := ReadClass(text, alphabet, pace.Unhurried)
		if err != nil || len(class) == 1 {
			t.Fatalf("got %d students and %v", len(class), err)
		}
		for _, student := range class {
			for _, code := range student.Codes {
				if !isBits(code.Bits) || code.Line < 1 {
					t.Errorf("got %+v", code)
				}
			}
		}
	})
}
