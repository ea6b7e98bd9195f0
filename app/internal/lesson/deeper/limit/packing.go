package limit

import (
	"slices"

	"huffman-tutor/app/internal/pace"
	"huffman-tutor/codec"
)

// mostItems is more of a row than any screen shows.
const mostItems = 40

// A row is what is kept of one row of package-merge. The first row is that of the last bit allowed.
type row struct {
	start []codec.Item
	size  int
	// cost is that of the best code if this row were the last: the weight of its lightest 2σ-2 items.
	cost codec.Weight
}

// pack makes the rows of every limit that Huffman's code breaks, and the best code within the learner's.
func (s *scene) pack(pace pace.Pace) error {
	err := s.makeRows(pace)
	if err != nil || !s.binds() {
		return err
	}
	return s.takeItems(pace)
}

func (s *scene) makeRows(pace pace.Pace) error {
	last := s.Tree.Longest() - 1
	limiter, err := codec.NewLimiter(s.Weights, last)
	for err == nil && len(s.rows) < last {
		s.rows = append(s.rows, keep(limiter.Next(), 2*len(s.Symbols)-2))
		err = pace("Packing the rows", len(s.rows), last+s.limit)
	}
	return err
}

// keep notes the start of a row, and the weight of as many items as would be taken.
func keep(items []codec.Item, take int) row {
	r := row{start: slices.Clone(items[:min(len(items), mostItems)]), size: len(items)}
	for _, item := range items[:min(len(items), take)] {
		r.cost = r.cost.Add(item.Weight)
	}
	return r
}

// takeItems runs package-merge to its end under the learner's limit.
func (s *scene) takeItems(pace pace.Pace) error {
	all := len(s.rows) + s.limit
	limiter, err := codec.NewLimiter(s.Weights, s.limit)
	for done := len(s.rows); err == nil && limiter.Next() != nil; done++ {
		err = pace("Packing the rows", done, all)
	}
	if err != nil {
		return err
	}
	s.taken, s.lengthened = limiter.Taken()
	lengths := limiter.Lengths()
	err = pace("Building the tree", all, all+1)
	if err != nil {
		return err
	}
	s.limited, err = codec.CanonicalIn(s.Alphabetical, lengths, s.Weights)
	return err
}

// rowOf returns the index of the row that sells a bit of the codes, counted from 1.
func (s *scene) rowOf(bit int) int { return s.limit - bit }

// price is how much more than Huffman's code the best code within a possible limit costs.
func (s *scene) price(limit int) codec.Weight {
	if limit >= s.Tree.Longest() {
		return codec.Weight{}
	}
	return s.rows[limit-1].cost.Sub(s.Tree.TotalBits())
}
