package verdict

import (
	"slices"

	"huffman-tutor/app/internal/pace"
	"huffman-tutor/codec"
)

// mostWork bounds the search for two readings, in bits looked at.
const mostWork = 1 << 20

// A Clash is the evidence that a code is not prefix-free.
type Clash struct {
	// The code of the symbol Short is the start of the code of Long, or equals it.
	Short, Long int
	// Readings are two lists of symbols with the same bits, the first starting with Short
	// and the second with Long. They are nil if none were found.
	Readings [2][]int
	// Unique is true if no bit string has two readings. With neither this nor Readings, the search gave up.
	Unique bool
	Trie   *Trie
}

func explain(codes []codec.Bits, prefix *codec.PrefixError, pace pace.Pace) (*Clash, error) {
	c := &Clash{Short: prefix.Short, Long: prefix.Long, Trie: NewTrie(nil)}
	s := search{Trie: c.Trie, codes: make([]string, len(codes)), seen: map[string]bool{}}
	for symbol, code := range codes {
		twin := c.Trie.add(code)
		if twin != codec.None && c.Readings[0] == nil {
			c.Readings = [2][]int{{twin}, {symbol}}
		}
		s.codes[symbol] = code.String()
		if err := tick(pace, symbol, len(codes)); err != nil {
			return nil, err
		}
	}
	for symbol, code := range s.codes {
		if !s.IsLeaf(s.End(symbol)) {
			s.leads = append(s.leads, lead{rest: code, from: codec.None, symbol: symbol})
		}
	}
	next := 0
	for ; c.Readings[0] == nil && next < len(s.leads) && s.work < mostWork; next++ {
		c.Readings = s.follow(next)
		if err := tick(pace, next, len(s.leads)); err != nil {
			return nil, err
		}
	}
	if c.Readings[0] != nil {
		c.Short, c.Long = c.Readings[0][0], c.Readings[1][0]
	}
	c.Unique = c.Readings[0] == nil && s.work < mostWork
	return c, nil
}

// A search is the test of Sardinas and Patterson: two readings start with different
// symbols, and the one that is behind takes another code until they end together.
type search struct {
	*Trie
	codes []string
	leads []lead
	seen  map[string]bool
	work  int
}

// A lead is the bits by which one reading is ahead of the other.
type lead struct {
	rest  string
	ahead int // which reading: 0 or 1
	// It arose from an earlier lead, when the reading that was behind took symbol.
	from, symbol int
}

// follow tries every code for the reading that is behind, and returns both readings if one closes the gap.
func (s *search) follow(index int) (readings [2][]int) {
	l, at := s.leads[index], 0
	for i := 0; i < len(l.rest) && at != codec.None; i++ {
		s.work++
		at = s.Child(at, int(l.rest[i]-'0'))
		// At the start, a shorter code is tried by its own lead, and the same code is no second reading.
		if at == codec.None || s.Symbol(at) == codec.None || l.from == codec.None {
			continue
		}
		next := lead{l.rest[i+1:], l.ahead, index, s.Symbol(at)}
		if next.rest == "" {
			return s.readings(next)
		}
		s.keep(next)
	}
	for below := []int{at}; len(below) > 0 && s.work < mostWork; below = below[1:] {
		if id := below[0]; id != codec.None {
			if symbol := s.Symbol(id); symbol != codec.None && id != at {
				s.keep(lead{s.codes[symbol][len(l.rest):], 1 - l.ahead, index, symbol})
			}
			below, s.work = append(below, s.nodes[id].child[:]...), s.work+1
		}
	}
	return readings
}

func (s *search) keep(l lead) {
	s.work += len(l.rest)
	if !s.seen[l.rest] {
		s.seen[l.rest], s.leads = true, append(s.leads, l)
	}
}

func (s *search) readings(l lead) (readings [2][]int) {
	for ; l.from != codec.None; l = s.leads[l.from] {
		behind := 1 - s.leads[l.from].ahead
		readings[behind] = append(readings[behind], l.symbol)
	}
	readings[0] = append(readings[0], l.symbol)
	slices.Reverse(readings[0])
	slices.Reverse(readings[1])
	return readings
}
