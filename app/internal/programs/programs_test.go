package programs

import (
	"go/format"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
	"unicode/utf8"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/lesson/lessontest"
	"huffman-tutor/app/internal/must"
	"huffman-tutor/app/internal/source"
	"huffman-tutor/codec"
)

// input gives the symbols small seeded weights, so that ties are common.
func input(symbols ...string) *source.Input {
	in, random := &source.Input{Symbols: symbols}, rand.New(rand.NewPCG(19, 52))
	for range symbols {
		in.Weights = append(in.Weights, codec.Whole(1+random.Uint64N(4)))
	}
	return in
}

func numbered(n int) (symbols []string) {
	for i := range n {
		symbols = append(symbols, strconv.Itoa(i))
	}
	return symbols
}

var awkward = []string{
	`"`, `'`, `\`, `\\`, `\u`, `\u000a`, `\é`, "\x00", "\x001", "a\x00b", "\n", "\r", "\t", " ", "\x1a", "\x7f", "\u0085",
	"é", "字", "😀", "👩\u200d💻", "א", "\u202e", "\u2028", "\ufeff", "\ufffd", "\U000e0001", "\U0010ffff", "\xc3",
	"??/", "%s", "${x}", "`", "*/", "//", "@rows", "@1", "</li>",
}

// commands returns the name of a program's file and what runs it, or no commands if the toolchain is absent.
func commands(language string) (file string, steps [][]string) {
	switch language {
	case "go":
		file, steps = "huffman.go", [][]string{{"go", "run", "huffman.go"}}
	case "python":
		file, steps = "huffman.py", [][]string{{"python3", "-X", "utf8", "huffman.py"}}
	case "cpp":
		file, steps = "huffman.cpp", [][]string{{"g++", "-std=c++17", "huffman.cpp"}, {"./a.out"}}
	case "java":
		file, steps = "Huffman.java", [][]string{{"java", "-Dfile.encoding=UTF-8", "-Dstdout.encoding=UTF-8", "Huffman.java"}}
		if !installed("javac") {
			return file, nil
		}
	case "typescript":
		file, steps = "huffman.ts", [][]string{{"node", "huffman.ts"}}
		if exec.Command("node", "-e", "process.exit(process.features.typescript ? 0 : 1)").Run() != nil {
			tsc := must.Get(filepath.Abs("../../../.tools/node_modules/.bin/tsc"))
			steps = [][]string{{tsc, "--strict", "--target", "es2020", "huffman.ts"}, {"node", "huffman.js"}}
		}
		if !installed("node") {
			return file, nil
		}
	}
	if !installed(steps[0][0]) {
		return file, nil
	}
	return file, steps
}

func installed(tool string) bool {
	_, err := exec.LookPath(tool)
	return err == nil
}

// execute returns what the last step prints.
func execute(t *testing.T, program, file string, steps [][]string) string {
	dir := t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, file), []byte(program), 0o600); err != nil {
		t.Fatal(err)
	}
	var printed, complaints strings.Builder
	for _, step := range steps {
		printed.Reset()
		command := exec.Command(step[0], step[1:]...)
		command.Dir, command.Stdout, command.Stderr = dir, &printed, &complaints
		if err := command.Run(); err != nil {
			t.Fatalf("%v: %v\n%s%s\n%s", step, err, &printed, &complaints, program)
		}
	}
	return printed.String()
}

// printout lists the codec's codes from left to right, as the programs do.
func printout(in *source.Input, tree *codec.Tree, id int) string {
	switch {
	case id == codec.None:
		return ""
	case !tree.IsLeaf(id):
		return printout(in, tree, tree.Child(id, 0)) + printout(in, tree, tree.Child(id, 1))
	case !utf8.ValidString(in.Symbols[id]):
		return in.Label(id) + " " + tree.Code(id).String() + "\n"
	}
	return in.Symbols[id] + " " + tree.Code(id).String() + "\n"
}

func TestProgramsPrintTheCodesOfTheRuleTheyName(t *testing.T) {
	rules := map[string]codec.Ties{"merged": codec.MergedFirst, "python": codec.PythonHeapq, "cpp": codec.CppPriorityQueue, "java": codec.JavaPriorityQueue}
	for _, d := range dialects {
		t.Run(d.key, func(t *testing.T) {
			t.Parallel()
			file, steps := commands(d.key)
			if steps == nil {
				t.Skip("not run: no toolchain for", d.title)
			}
			for _, in := range []*source.Input{input("x"), input(append(numbered(mostSymbols-len(awkward)), awkward...)...)} {
				program := Source(d.key, in)
				_, named, _ := strings.Cut(program, "(ties=")
				named, _, _ = strings.Cut(named, ")")
				if ties, known := rules[named]; !known || ties != d.ties {
					t.Fatalf("the program names the rule %q", named)
				}
				tree := must.Get(codec.Build(in.Weights, codec.Rule{Ties: d.ties}))
				if got, want := execute(t, program, file, steps), printout(in, tree, tree.Root()); got != want {
					t.Errorf("printed\n%q, want\n%q", got, want)
				}
			}
			t.Log("ran", steps)
		})
	}
}

func TestGoProgramIsFormatted(t *testing.T) {
	program := Source("go", example)
	if formatted := string(must.Get(format.Source([]byte(program)))); formatted != program {
		t.Errorf("gofmt makes it\n%s", formatted)
	}
}

func TestEveryLineOfThePseudocodeHasItsLinesInOrder(t *testing.T) {
	for _, d := range dialects {
		var steps []int
		for _, l := range d.write(example) {
			if l.step != noStep {
				steps = append(steps, l.step)
			}
		}
		if !slices.Equal(slices.Compact(steps), []int{0, 1, 2, 3, 4, 5}) {
			t.Errorf("%s marks the steps %v", d.title, steps)
		}
	}
}

func TestLargeInputGivesWayToTheExample(t *testing.T) {
	heavy := input("a", "b")
	heavy.Weights[0] = codec.Whole(mostWeight)
	for cause, in := range map[string]*source.Input{
		"too many to": input(numbered(mostSymbols + 1)...), "too long": input(strings.Repeat("a", mostBytes+1)), "too many digits": heavy,
	} {
		text := lessontest.Text(Panel("go", &coding.Run{Input: in}, nil, nil))
		if Source("go", in) != Source("go", example) || !strings.Contains(text, cause) || !strings.Contains(text, "ABRACADABRA") {
			t.Errorf("%s: the panel says %s", cause, text)
		}
	}
}

func TestPanelOffersItsRuleWhenThePageFollowsAnother(t *testing.T) {
	for i, c := range []struct {
		language     string
		rule         codec.Rule
		own, offered bool
	}{
		{language: "go"},
		{language: "go", rule: codec.Rule{Line: []int{0, 1, 2, 3, 4}}},
		{language: "python", rule: codec.Rule{Ties: codec.PythonHeapq}},
		{language: "python", offered: true},
		{language: "go", rule: codec.Rule{ZeroSecond: true}, offered: true},
		{language: "go", rule: codec.Rule{Line: []int{4, 3, 2, 1, 0}}, offered: true},
		{language: "go", own: true, offered: true},
	} {
		text := lessontest.Text(Panel(c.language, &coding.Run{Input: example, Rule: c.rule, Own: c.own}, nil, nil))
		if strings.Contains(text, "Match this program") != c.offered {
			t.Errorf("case %d: offered should be %v", i, c.offered)
		}
	}
}
