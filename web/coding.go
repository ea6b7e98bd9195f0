package main

import (
	"math"
	"strconv"
	"strings"
)

// identity is HTTP's name for no compression.
const identity = "identity"

// lastResort is below every weight that a client can write, yet is no refusal.
const lastResort = math.SmallestNonzeroFloat64

// chooseCoding picks the coding that an Accept-Encoding header ranks highest, and of equals
// the smallest (RFC 9110, section 12.5.3). It reports false if the header refuses them all.
func chooseCoding(accept string) (string, bool) {
	ranks := readRanking(accept)
	best, bestWeight := "", 0.0
	for _, coding := range []string{"br", "gzip", identity} {
		weight := ranks.weight(coding)
		if weight > bestWeight {
			best, bestWeight = coding, weight
		}
	}
	return best, bestWeight > 0
}

// A ranking maps a coding, or * for all the others, to its weight. Weight 0 refuses a coding.
type ranking map[string]float64

func readRanking(accept string) ranking {
	ranks := ranking{}
	for item := range strings.SplitSeq(strings.ToLower(accept), ",") {
		coding, parameter, _ := strings.Cut(item, ";")
		ranks[strings.TrimSpace(coding)] = readWeight(parameter)
	}
	return ranks
}

// readWeight reads a parameter such as q=0.5. A missing or unreadable weight counts as 1.
func readWeight(parameter string) float64 {
	number := strings.TrimPrefix(strings.TrimSpace(parameter), "q=")
	weight, err := strconv.ParseFloat(number, 64)
	if err != nil || math.IsNaN(weight) {
		return 1
	}
	return min(weight, 1)
}

func (r ranking) weight(coding string) float64 {
	for _, name := range []string{coding, "*"} {
		weight, named := r[name]
		if named {
			return weight
		}
	}
	if coding == identity {
		return lastResort
	}
	return 0
}
