package bzip2

import (
	"os"
	"strconv"
	"strings"
	"testing"

	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/lesson/lessontest"
)

func opened(t testing.TB, data string, keys ...string) *lessontest.Page {
	return lessontest.Open(t, &lesson.Stage{Keys: Format.Keys, Open: func(setup lesson.Setup) (lesson.Scene, error) {
		setup.File = &lesson.File{Data: data}
		return open(setup)
	}}, "a", keys...)
}

func says(t *testing.T, f lesson.Frame, phrases ...string) {
	t.Helper()
	text := lessontest.Text(f.Picture, f.Say, f.Why, f.Side) + f.Problem + f.Notice
	for _, phrase := range phrases {
		if !strings.Contains(text, phrase) {
			t.Errorf("%q is not in %.1500q", phrase, text)
		}
	}
}

func load(t testing.TB, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func TestTheSampleChangesTables(t *testing.T) {
	p := opened(t, sample)
	b := p.Scene.(*scene).block
	if string(b.Text(1e6)) != load(t, "sample.txt") {
		t.Error("the sample is not made of sample.txt")
	}
	used := map[int]bool{}
	for i, group := range b.Groups {
		used[group.Table] = true
		first := p.At(group.Start - b.Body + 1)
		says(t, first, "Group "+strconv.Itoa(i+1)+" starts", "in table "+strconv.Itoa(group.Table+1))
		if i+1 < len(b.Groups) {
			says(t, first, "spends "+strconv.Itoa(b.Groups[i+1].Start-group.Start)+" bits")
		}
	}
	if len(used) < 3 {
		t.Errorf("only %d tables are used", len(used))
	}
	says(t, p.End(), "The keeper of the lighthouse", "2 CRCs verified")
}

func TestBananaBitByBit(t *testing.T) {
	p := opened(t, wordFile)
	p.Walk()
	b := p.Scene.(*scene).block
	meanings := []string{"rank 2, which just now is n", "RUNA: it adds 1 × n", "rank 2, which just now is b",
		"rank 2, which just now is a", "RUNB: it adds 2 × a", "end: the block is over"}
	for i, token := range b.Tokens(0) {
		says(t, p.At(token.End-b.Body), meanings[i])
	}
	says(t, p.End(), "6 symbols", "banana")
}

func TestSorting(t *testing.T) {
	p := opened(t, sample, viewKey, sortingView)
	p.Walk()
	got := strings.Join(strings.Fields(lessontest.Text(p.End().Picture)), "")
	want := "Sorted" + "abanan" + "anaban" + "ananab" + "banana" + "nabana" + "nanaba" +
		"Column" + "nnbaaa" + "Ranks" + "202200" + "Symbols" + "rank2RUNArank2rank2RUNBend"
	if !strings.HasSuffix(got, want) {
		t.Errorf("got %s", got)
	}
}

func TestBlocksAndOddFiles(t *testing.T) {
	says(t, opened(t, sample+wordFile, blockKey, "2").End(), "Block 2", "banana", "4 CRCs")
	says(t, opened(t, sample, blockKey, "2").End(), "names a block", "Block 1")
	says(t, opened(t, sample, viewKey, "x").End(), "so it shows the codes")
	says(t, opened(t, wordFile+"and more").End(), "not read", "banana")
	says(t, opened(t, "BZh9\x17\x72\x45\x38\x50\x90\x00\x00\x00\x00").End(), "empty file")
	says(t, opened(t, wordFile[:14]+"\x80"+wordFile[15:]).End(), "byte 4: this block is randomised", "not restored")
	says(t, opened(t, wordFile[:10]+"x"+wordFile[11:]).End(), "byte 10: the CRC", "may be wrong")
	says(t, opened(t, sample[:700]).End(), "Reading stopped at byte 700", "there is no text")
}

func TestEveryCutAndFlipIsShown(t *testing.T) {
	for end := 4; end < len(wordFile); end++ {
		p := opened(t, wordFile[:end])
		p.Walk()
		says(t, p.End(), "Reading stopped at byte "+strconv.Itoa(end))
	}
	for bit := 32; bit < 8*len(wordFile); bit++ {
		flipped := []byte(wordFile)
		flipped[bit/8] ^= 0x80 >> (bit % 8)
		p := opened(t, string(flipped))
		for step := range p.Scene.Timeline().Steps + 1 {
			p.At(step)
		}
	}
}

func BenchmarkStep(b *testing.B) {
	one := load(b, "../../../../../codec/bzip2/testdata/blocks.bz2")
	copies := 1_000_000 / len(one)
	data := strings.Repeat(one, copies)
	for name, block := range map[string]int{"early": 1, "late": 2*copies - 1} {
		p := opened(b, data, blockKey, strconv.Itoa(block))
		step := 1000
		if name == "late" {
			step = p.Scene.Timeline().Steps - 1000
		}
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				f := p.At(step)
				lessontest.HTML(f.Picture, f.Say, f.Why, f.Side)
			}
		})
	}
}
