package specimen

import (
	"testing"

	"huffman-tutor/app/internal/effect"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/pace"
)

func TestASampleIsAskedForOnce(t *testing.T) {
	effects := new(effect.Queue)
	s, wish := NewShelf(effects), Wish{Sample: "zip"}
	if s.Provide(wish) || len(effects.Take()) != 1 {
		t.Fatal("the browser should be asked")
	}
	if s.Take("png", "late", wish) != nil {
		t.Error("took a sample that is no longer wanted")
	}
	s.Take("zip", "made", wish)(pace.Unhurried)()
	if !s.Provide(wish) || s.Current().Data != "made" || len(effects.Take()) > 0 {
		t.Errorf("holds %+v", s.Current())
	}
}

func TestLinksLeadBackToTheSpecimen(t *testing.T) {
	input := link.Of("text", "mine")
	for fragment, want := range map[string]string{
		"name=n&file=x": "name=n&file=x",
		"sample=png":    "text=mine&sample=png",
		"sample=nope":   "text=mine&sample=gzip",
		"":              "text=mine&sample=gzip",
	} {
		s := NewShelf(new(effect.Queue))
		rest, notice := s.FollowLink(link.Parse(fragment), input)
		got := s.Link(Wish{Sample: rest.Get("sample")}, input).String()
		if got != want || (notice != "") != (fragment == "sample=nope") {
			t.Errorf("%s leads to %s with %q", fragment, got, notice)
		}
	}
}
