package export

import (
	"encoding/xml"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"huffman-tutor/app/internal/must"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/source"
	"huffman-tutor/codec"
)

// eachTree runs a tool, if it is installed, on the files of an awkward tree, a deep one and a lone symbol.
func eachTree(t *testing.T, format Format, command []string, check func(in *source.Input, tree *codec.Tree, output []byte)) {
	if _, err := exec.LookPath(command[0]); err != nil {
		t.Skipf("%s is not installed, so the export was not tried in it", command[0])
	}
	try := func(in *source.Input, tree *codec.Tree) {
		tool := exec.Command(command[0], append(command[1:], "tree.txt")...)
		tool.Dir = t.TempDir()
		if err := os.WriteFile(filepath.Join(tool.Dir, "tree.txt"), []byte(must.Get(format(in, tree, pace.Unhurried))), 0o644); err != nil {
			t.Fatal(err)
		}
		output, err := tool.CombinedOutput()
		if err != nil {
			t.Fatalf("%v: %s", err, output)
		}
		t.Logf("%s took %d symbols, %d deep", command[0], tree.Symbols(), tree.Longest())
		check(in, tree, output)
	}
	deep := "first 1"
	for i := range 70 {
		deep += "\ns" + strconv.Itoa(i) + " " + strconv.FormatFloat(float64(int64(1)<<(i/2))*float64(int64(1)<<(i-i/2)), 'f', 0, 64)
	}
	try(counted(awkward))
	try(counted(strings.Split(everyT1Letter(), "")))
	try(tabled(deep))
	try(tabled("a 100%"))
}

func TestGraphvizDrawsTheLabelsWithZeroOnTheLeft(t *testing.T) {
	eachTree(t, DOT, []string{"dot", "-Tsvg"}, func(in *source.Input, tree *codec.Tree, output []byte) {
		var svg struct {
			Groups []struct {
				Name  string `xml:"title"`
				Texts []struct {
					X    float64 `xml:"x,attr"`
					Text string  `xml:",chardata"`
				} `xml:"text"`
			} `xml:"g>g"`
		}
		if err := xml.Unmarshal(output, &svg); err != nil {
			t.Fatal(err)
		}
		xs, labels := map[string]float64{}, map[string]string{}
		for _, group := range svg.Groups {
			xs[group.Name], labels[group.Name] = group.Texts[0].X, group.Texts[0].Text
		}
		for symbol := range in.Symbols {
			if got := labels[nodeName(symbol)]; got != in.Label(symbol) {
				t.Errorf("%q is drawn as %q", in.Label(symbol), got)
			}
		}
		for _, merge := range tree.Merges() {
			if xs[nodeName(tree.Child(merge.Parent, 0))] >= xs[nodeName(tree.Child(merge.Parent, 1))] {
				t.Errorf("under node %d the 0 is on the right", merge.Parent)
			}
		}
	})
}

func TestLaTeXCompilesTheTikZ(t *testing.T) {
	eachTree(t, TikZ, []string{"pdflatex", "-halt-on-error", "-interaction=nonstopmode"}, func(_ *source.Input, _ *codec.Tree, output []byte) {
		if !strings.Contains(string(output), "(1 page") || slices.ContainsFunc([]string{"Missing character", "Font Warning"}, func(s string) bool { return strings.Contains(string(output), s) }) {
			t.Errorf("%s", output)
		}
	})
}
