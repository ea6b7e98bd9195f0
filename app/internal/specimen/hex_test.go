package specimen

import (
	"encoding/hex"
	"math/rand"
	"strings"
	"testing"

	"huffman-tutor/app/internal/effect"
	"huffman-tutor/app/internal/link"
)

func TestLayoutsOfHexadecimal(t *testing.T) {
	const want = "cafe 12 |dead beef\n"
	for name, text := range map[string]string{
		"bare":    "63616665203132207c6465616420\r\n626565660A",
		"colons":  "63:61:66:65:20:31:32:20:7c:64:65:61:64:20:62:65:65:66:0a",
		"groups":  "6361 6665 2031 3220 7c64 6561 6420 6265 6566 0a",
		"escapes": `"\x63\x61\x66\x65\x20\x31\x32\x20\x7c\x64\x65\x61\x64\x20\x62\x65\x65\x66\x0a"`,
		"xxd -i": "unsigned char a[] = {\n  0x63, 0x61, 0x66, 0x65, 0x20, 0x31, 0x32, 0x20, 0x7c, 0x64, 0x65, 0x61,\n" +
			"  0x64, 0x20, 0x62, 0x65, 0x65, 0x66, 0xa\n};\nunsigned int a_len = 19;",
		"xxd": "00000000: 6361 6665 2031 3220 7c64 6561 6420 6265  cafe 12 |dead be\n" +
			"00000010: 6566 0a                                  ef.\n",
		"tcpdump": "\t0x0030:  6361 6665 2031 3220 7c64 6561 6420 6265  cafe.12.|dead.be\n\t0x0040:  6566 0a   ef.",
		"Wireshark": "0000   63 61 66 65 20 31 32 20 7c 64 65 61 64 20 62 65   cafe 12 |dead be\r\n" +
			"0010   65 66 0a                                          ef.\r\n",
		"hexdump -C": hex.Dump([]byte(want)) + "00000013\n",
	} {
		got, problem := readHex(text)
		if got != want || problem != "" {
			t.Errorf("%s gives %q: %s", name, got, problem)
		}
	}
}

func TestDumpsOfRandomBytes(t *testing.T) {
	random := rand.New(rand.NewSource(1))
	for size := range 200 {
		data := make([]byte, size)
		random.Read(data)
		for _, text := range []string{hex.Dump(data), hex.EncodeToString(data)} {
			got, problem := readHex(text)
			if got != string(data) || problem != "" {
				t.Fatalf("%s gives %x: %s", text, got, problem)
			}
		}
	}
}

func TestAStarRepeatsALine(t *testing.T) {
	got, problem := readHex("00000000: 6162  ab\n*\n00000006: 63  c")
	if got != "abababc" || problem != "" {
		t.Errorf("%q: %s", got, problem)
	}
}

func TestMistakesHaveAPlace(t *testing.T) {
	for _, c := range []struct{ text, data, problem string }{
		{"61 62\n63 6g", "abc", "Line 2, character 5 of the hexadecimal: “g”"},
		{"61 626", "ab", "character 6 of the hexadecimal: this digit is left over"},
		{`61 \n`, "a", "character 4"},
		{"0000: 61  a\n0002: 62  b", "a", "1 of the hexadecimal: the line should start with the offset 1"},
		{"0000: 61  a\n*\nffffffff: 62  b", "a", "32 MiB"},
		{"0000000 6261 6463", "\x00\x00\x00", "left over"}, // plain hexdump swaps bytes, and must not pass
	} {
		data, problem := readHex(c.text)
		if data != c.data || !strings.Contains(problem, c.problem) {
			t.Errorf("%q gives %q: %s", c.text, data, problem)
		}
	}
}

func FuzzReadHex(f *testing.F) {
	f.Add("0000: 61  a\n*\n0004: 62  b")
	f.Add(`0x1, \x2f`)
	f.Fuzz(func(t *testing.T, text string) {
		data, _ := readHex(text)
		if len(data) > len(text) && !strings.Contains(text, "*") {
			t.Errorf("%q gives %d bytes", text, len(data))
		}
	})
}

func TestTypedKeysMakeTheSpecimen(t *testing.T) {
	for _, c := range []struct{ fragment, data, link string }{
		{"hex=6162&as=hpack", "ab", "sample=hex&hex=6162"},
		{"as=hpack", "", "sample=hex"},
		{"headers=a%3Ab", "a:b", "sample=hpack&headers=a%3Ab"},
	} {
		s := NewShelf(new(effect.Queue))
		keys, _ := s.FollowLink(link.Parse(c.fragment), link.Link{})
		wish := Wish{Sample: keys.Get("sample"), Hex: keys.Get("hex"), Headers: keys.Get("headers")}
		if !s.Provide(wish) || s.Current().Data != c.data || s.Link(wish, link.Link{}).String() != c.link {
			t.Errorf("%s gives %+v and the link %s", c.fragment, s.Current(), s.Link(wish, link.Link{}))
		}
	}
}
