package app

import (
	"strings"
	"testing"
)

func TestAGridOfNumbersIsCodedByTheNumber(t *testing.T) {
	m := opened("text", "12 12 12 200\n12 85 85 200\n12 85 12 12\n40 12 12 12", "stage", "decode")
	do(m, "offer", "", "")
	run := m.pipeline.Shown().Run
	if run.Tape.Bits.Len() != 25 || len(run.Symbols) != 4 {
		t.Errorf("got %d bits for %q", run.Tape.Bits.Len(), run.Symbols)
	}
	if got := said(m, "picture"); !strings.Contains(got, "12 12 12 200 12 85") {
		t.Errorf("the decoded numbers run together: %s", got)
	}
	if got := said(m, "narration"); !strings.Contains(got, "every number is back, 16 in all") {
		t.Errorf("the last step says %q", got)
	}
}
