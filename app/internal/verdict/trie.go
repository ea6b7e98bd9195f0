package verdict

import "huffman-tutor/codec"

// A Trie is the tree of any codes. Unlike in a codec.Tree, a code may end above
// a leaf, or where another ends. Node 0 is the root.
type Trie struct {
	nodes []fork
	ends  []int // the node at which each symbol's code ends
}

type fork struct {
	child                  [2]int
	parent, symbol, leaves int
}

func newFork(parent int) fork {
	return fork{child: [2]int{codec.None, codec.None}, parent: parent, symbol: codec.None}
}

// NewTrie returns the tree of a few codes, indexed by symbol.
func NewTrie(codes []codec.Bits) *Trie {
	t := &Trie{nodes: []fork{newFork(codec.None)}}
	for _, code := range codes {
		t.add(code)
	}
	return t
}

// add adds the code of the next symbol, and returns an earlier symbol with the same code, or codec.None.
func (t *Trie) add(code codec.Bits) int {
	at := 0
	for i := range code.Len() {
		t.nodes[at].leaves++
		if t.Child(at, code.At(i)) == codec.None {
			t.nodes[at].child[code.At(i)] = len(t.nodes)
			t.nodes = append(t.nodes, newFork(at))
		}
		at = t.Child(at, code.At(i))
	}
	twin := t.Symbol(at)
	t.nodes[at].leaves++
	if twin == codec.None {
		t.nodes[at].symbol = len(t.ends)
	}
	t.ends = append(t.ends, at)
	return twin
}

// Nodes returns the number of nodes.
func (t *Trie) Nodes() int { return len(t.nodes) }

// Symbols returns the number of codes.
func (t *Trie) Symbols() int { return len(t.ends) }

// Child returns the node on a branch, or codec.None.
func (t *Trie) Child(id, bit int) int { return t.nodes[id].child[bit] }

// Parent returns the node above id, or codec.None.
func (t *Trie) Parent(id int) int { return t.nodes[id].parent }

// IsLeaf reports whether id has no children.
func (t *Trie) IsLeaf(id int) bool { return t.nodes[id].child == [2]int{codec.None, codec.None} }

// Leaves returns how many codes end at or below id.
func (t *Trie) Leaves(id int) int { return t.nodes[id].leaves }

// Symbol returns the first symbol whose code ends at id, or codec.None.
func (t *Trie) Symbol(id int) int { return t.nodes[id].symbol }

// End returns the node at which the code of a symbol ends.
func (t *Trie) End(symbol int) int { return t.ends[symbol] }
