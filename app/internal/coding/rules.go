package coding

import (
	"slices"
	"strings"

	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/source"
	"huffman-tutor/codec"
)

// A Choice is one value of a link key, with its wording for a student.
type Choice struct{ Value, Text string }

// The values of the link keys "ties", "order" and "zero". The first of each is the default.
var (
	TieChoices = []Choice{
		{"merged", "merged trees first"}, {"leaf", "single symbols first"},
		{"python", "as Python's heapq"}, {"cpp", "as C++'s priority_queue"}, {"java", "as Java's PriorityQueue"},
	}
	OrderChoices = []Choice{
		{"input", "as they first appear"}, {"input-reversed", "last to appear first"},
		{"symbol", "A to Z (by code point)"}, {"symbol-reversed", "Z to A (by code point)"},
	}
	ZeroChoices = []Choice{{"first", "the first taken (lighter)"}, {"second", "the second taken (heavier)"}}
)

var ties = map[string]codec.Ties{
	"leaf":   codec.LeafFirst,
	"python": codec.PythonHeapq,
	"cpp":    codec.CppPriorityQueue,
	"java":   codec.JavaPriorityQueue,
}

// A Preset names a rule.
type Preset struct {
	Title string
	Keys  link.Link
}

// ColumnPresets are the two rules of the column method. Equal weights keep their order from the top down, the upper
// of two gets the 0, and a sum goes above its equals or below them.
var ColumnPresets = []Preset{
	{"Columns, merged as high as possible", link.Of("ties", "leaf", "order", "input-reversed", "zero", "second")},
	{"Columns, merged as low as possible", link.Of("order", "input-reversed", "zero", "second")},
}

// Presets name the rules that courses use.
var Presets = append([]Preset{
	{"Lecture default", link.Link{}},
	{"Minimum variance", link.Of("ties", "leaf")},
	{"Heavier gets 0", link.Of("zero", "second")},
	{"Python heapq", link.Of("ties", "python")},
	{"C++ priority_queue", link.Of("ties", "cpp")},
	{"Java PriorityQueue", link.Of("ties", "java")},
}, ColumnPresets...)

// Variance returns the variance of the code lengths that the preset gives an input. It builds the tree to find out.
func (p Preset) Variance(in *source.Input) (float64, error) {
	rule, err := RuleFor(in, p.Keys, pace.Unhurried)
	if err != nil {
		return 0, err
	}
	tree, err := codec.Build(in.Weights, rule)
	if err != nil {
		return 0, err
	}
	return tree.Variance(), nil
}

// RuleKeys returns those of the keys that choose a rule, less any at their defaults.
func RuleKeys(keys link.Link) link.Link {
	keys = keys.Only("ties", "order", "zero")
	for _, key := range keys.Keys() {
		if slices.Contains([]string{"", "merged", "input", "first"}, keys.Get(key)) {
			keys = keys.Without(key)
		}
	}
	return keys
}

// RuleFor returns the rule that link keys choose for an input.
func RuleFor(in *source.Input, keys link.Link, pace pace.Pace) (codec.Rule, error) {
	rule := codec.Rule{Ties: ties[keys.Get("ties")], ZeroSecond: keys.Get("zero") == "second"}
	order, reversed := strings.CutSuffix(keys.Get("order"), "-reversed")
	if order != "symbol" && !reversed {
		return rule, nil
	}
	var err error
	rule.Line, err = Sorted(len(in.Symbols), func(a, b int) int {
		if order == "symbol" {
			return strings.Compare(in.Symbols[a], in.Symbols[b]) // UTF-8 sorts by code point
		}
		return 0
	}, pace)
	if reversed {
		slices.Reverse(rule.Line)
	}
	return rule, err
}

// AllRules lists the keys of every rule, the presets first.
func AllRules() []link.Link {
	var all []link.Link
	for _, preset := range Presets {
		all = append(all, preset.Keys)
	}
	for _, order := range OrderChoices {
		for _, tie := range TieChoices {
			for _, zero := range ZeroChoices {
				keys := RuleKeys(link.Of("ties", tie.Value, "order", order.Value, "zero", zero.Value))
				if PresetOf(keys) == "" {
					all = append(all, keys)
				}
			}
		}
	}
	return all
}

// PresetOf returns the title of the preset that keys choose, or "".
func PresetOf(keys link.Link) string {
	for _, preset := range Presets {
		if preset.Keys.Equal(RuleKeys(keys)) {
			return preset.Title
		}
	}
	return ""
}

// DescribeRule names a rule by its preset, or else by its three choices.
func DescribeRule(keys link.Link) string {
	if title := PresetOf(keys); title != "" {
		return title
	}
	text := func(key string, choices []Choice) string {
		return choices[max(slices.IndexFunc(choices, func(c Choice) bool { return c.Value == keys.Get(key) }), 0)].Text
	}
	return "ties: " + text("ties", TieChoices) +
		"; symbols: " + text("order", OrderChoices) +
		"; 0 for " + text("zero", ZeroChoices)
}
