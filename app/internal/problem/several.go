package problem

import (
	"slices"
	"strings"
)

// InTurn returns problem number (from 1) of a set whose kinds take turns. Without kinds the set is mixed.
func InTurn(seed string, level int, kinds []Kind, number int) *Problem {
	if len(kinds) == 0 {
		return New(seed, level, Mixed, number)
	}
	turn := number - 1
	return New(seed, level, kinds[turn%len(kinds)], turn/len(kinds)+1)
}

// ReadKinds reads kinds with commas between them, each once. If one is unknown, it returns none and false.
func ReadKinds(list string) (kinds []Kind, known bool) {
	for name := range strings.SplitSeq(list, ",") {
		kind := Kind(strings.TrimSpace(name))
		if kind.Title() == "" {
			return nil, false
		}
		if kind != Mixed && !slices.Contains(kinds, kind) {
			kinds = append(kinds, kind)
		}
	}
	return kinds, true
}

// ListKinds writes kinds as ReadKinds reads them.
func ListKinds(kinds []Kind) string {
	names := make([]string, len(kinds))
	for i, kind := range kinds {
		names[i] = string(kind)
	}
	return strings.Join(names, ",")
}
