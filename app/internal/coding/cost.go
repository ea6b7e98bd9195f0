package coding

import "huffman-tutor/codec"

// TotalWeight is the sum of all weights. For a text that is its length.
func (r *Run) TotalWeight() codec.Weight { return r.Tree.Weight(r.Tree.Root()) }

// Shares reports whether the weights are probabilities or percentages that add up to one whole.
// A cost, which is a sum of weight × code length, is then an average: bits a symbol.
func (r *Run) Shares() bool { return r.Table != nil && r.Table.Shares(r.TotalWeight()) }
