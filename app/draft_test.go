package app

import "testing"

func TestAnEmptiedDraftStaysEmpty(t *testing.T) {
	for kind, other := range map[string]string{"text": "table", "table": "text", "codes": "text"} {
		m := opened("text", "mine")
		thereAndBack := func() {
			do(m, "kind", other, "")
			do(m, "kind", kind, "")
		}
		do(m, "kind", kind, "")
		do(m, "type", "message", "mm")
		thereAndBack()
		do(m, "edit", "", "")
		do(m, "type", "message", "")
		thereAndBack()
		source := m.input.Source()
		if source.Typed() != "" || source.Get("message") != "" {
			t.Errorf("the %s came back as %q, with the message %q", kind, source.Typed(), source.Get("message"))
		}
	}
}

func TestAKindThatWasNeverFilledStartsFromWhatIsOnShow(t *testing.T) {
	m := opened("text", "")
	do(m, "kind", "table", "")
	do(m, "kind", "text", "")
	do(m, "edit", "", "aab")
	do(m, "kind", "table", "")
	got := m.input.Source().Typed()
	if got != "a: 2\nb: 1" {
		t.Errorf("the table is %q", got)
	}
}
