package input

import "testing"

func TestASheetIsRequotedAsASpreadsheetCopiesIt(t *testing.T) {
	got := requoted("Ada\t" + `"A=0\nB=1"` + "\t\n" + `"Bo" Li` + "\t01")
	if want := "Ada\t\"A=0\nB=1\"\t\n" + `"""Bo"" Li"` + "\t01"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
