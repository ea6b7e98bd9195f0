package address

import (
	"strings"
	"testing"

	"pgregory.net/rapid"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/effect"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/link"
)

var places = lesson.Places{{Home: "build", Stages: []*lesson.Stage{
	{Name: "build", Title: "Build"},
	{Name: "decode", Keys: []string{"bits"}, Stale: []string{"bits"}},
}}}

func opened(fragment string) (*Address, *effect.Queue) {
	effects := new(effect.Queue)
	a := New(effects, places)
	l, _ := a.Check(link.Parse(fragment))
	a.Open(l)
	return a, effects
}

func TestEachBadValueGetsANotice(t *testing.T) {
	a, _ := opened("")
	l, notices := a.Check(link.Parse("ties=a&order=b&zero=c&unit=d&stage=e&step=f&file=x&encoding=g&embed=yes"))
	if got := l.String(); got != "file=x&embed=1&stage=build" || len(notices) != 7 {
		t.Errorf("%s with %q", got, notices)
	}
}

func TestChangesDropWhatTheyOutdate(t *testing.T) {
	for change, want := range map[string]string{
		"step=3":    "stage=decode&bits=01&tree=0.1",
		"message=m": "stage=decode&tree=0.1",
		"text=t":    "stage=decode",
		"ties=leaf": "stage=decode&bits=01&ties=leaf",
		"bits=":     "stage=decode&tree=0.1",
	} {
		a, _ := opened("stage=decode&bits=01&tree=0.1")
		a.Change(link.Parse(change))
		if got := a.Keys().String(); got != want {
			t.Errorf("%s leaves %s, want %s", change, got, want)
		}
	}
}

func TestBundlesComeBackWhole(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		values := link.Of("text", rapid.String().Draw(t, "text"), "file", string(rapid.SliceOf(rapid.Byte()).Draw(t, "file")))
		got, ok := unbundle(strings.Join(bundle(values), ""))
		if !ok || !got.Equal(values) {
			t.Fatalf("got %v", got)
		}
	})
}

func TestDamagedBundlesAreRefused(t *testing.T) {
	for _, data := range []string{"", "text=3", "text=3\nab", "text=3\nabcd", "text=-1\n", "text=x\nabc"} {
		if got, ok := unbundle(data); ok {
			t.Errorf("%q is read as %v", data, got)
		}
	}
}

var long = link.Of("text", strings.Repeat("x", longestPlain+1), "stage", "build")

func TestCopyWaitsForTheLongValues(t *testing.T) {
	a, effects := opened("")
	a.Stow(long)
	serial := action.Number(effects.Take()[0].Args[0])
	a.Copy(long, AsLink)
	if len(effects.Take()) > 0 || a.Stowed(serial-1, "stale") || !a.Stowed(serial, "PACKED") {
		t.Fatal("the copy should wait for the answer about this very bundle")
	}
	a.Copy(long, AsLink)
	if got := effects.Take(); len(got) != 1 || got[0].Args[0] != "stage=build&z1=PACKED" {
		t.Errorf("copied %v", got)
	}
}

func TestWhatIsTooLongForALinkIsKeptButNotCopied(t *testing.T) {
	a, effects := opened("")
	a.Stow(long)
	a.Stowed(action.Number(effects.Take()[0].Args[0]), "")
	if notice := a.Copy(long, AsLink); !strings.Contains(notice, "too long") || len(effects.Take()) > 0 {
		t.Errorf("Copy says %q", notice)
	}
	whole, atHand := a.Resolve(link.Parse(a.Fragment(long)))
	if !atHand || whole.Get("text") != long.Get("text") {
		t.Errorf("%s does not lead back", a.Fragment(long))
	}
}

func TestAFetchedLinkIsNotPackedAgain(t *testing.T) {
	a, effects := opened("")
	a.Fetch(link.Parse("stage=build&z1=PACKED"))
	effects.Take()
	got := a.Fetched("", strings.Join(bundle(long.Only("text")), ""))
	a.Stow(got.Link)
	if a.Busy() || len(effects.Take()) > 0 || a.Fragment(got.Link) != "stage=build&z1=PACKED" {
		t.Errorf("busy %v at %.40s", a.Busy(), a.Fragment(got.Link))
	}
}

func TestALostInputIsExplained(t *testing.T) {
	for _, c := range [][3]string{
		{"z1=x", "damaged", "cut short"}, {"z1=x", "large", "32 MiB"},
		{"kept=k&name=book", "damaged", "“book”"}, {"kept=k", "damaged", "not kept in this browser"},
	} {
		a, _ := opened("")
		a.Fetch(link.Parse(c[0]))
		got := a.Fetched(c[1], "")
		if !strings.Contains(got.Notice+got.Refusal, c[2]) || a.Fetching() {
			t.Errorf("%v gives %+v", c, got)
		}
	}
}
