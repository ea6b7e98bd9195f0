package proof

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/view"
	"huffman-tutor/codec"
)

// sizesLedger lists the least cost of the last few sizes.
func (s *scene) sizesLedger(splits int) g.Node {
	var rows g.Group
	for k := max(splits-ledgerRows, 0); k <= splits; k++ {
		added := view.When(k > 0, ": "+s.signed("+", s.Tree.Weight(s.Tree.Root()-k)))
		rows = append(rows, s.entry(view.Say("Best for {} leaves{}", k+2, added), s.costs[k]))
	}
	return ledger(rows)
}

// argumentLedger lists the cost of each tree met up to a step.
func (s *scene) argumentLedger(step int) g.Node {
	rival, _ := s.exchanged(0)
	better, _ := s.exchanged(2)
	var rows g.Group
	add := func(from int, title string, cost codec.Weight) {
		if step >= from {
			rows = append(rows, s.entry(g.Text(title), cost))
		}
	}
	add(claim, "Huffman's tree", s.Tree.TotalBits())
	add(joinHuffman, "Huffman's, joined", s.smallerCost())
	add(takeRival, "A rival", rival.cost)
	add(exchangeRival, "The rival, exchanged", better.cost)
	add(joinRival, "The rival, joined", better.cost.Sub(s.pairWeight()))
	return ledger(rows)
}

// costBars sets the two trees' costs side by side. What joining saves is a piece of its own, the same in both.
func (s *scene) costBars(step int) g.Node {
	rival, _ := s.exchanged(0)
	better, _ := s.exchanged(2)
	pair := s.pairWeight()
	huffman := costBar{title: "Huffman", rest: s.smallerCost(), pair: pair, onShow: step < takeRival}
	huffman.joined = step == joinHuffman || step == suppose || step == joinRival
	other := costBar{title: "Rival", rest: rival.cost, onShow: !huffman.onShow}
	if step >= exchangeRival {
		other.rest, other.pair = better.cost.Sub(pair), pair
		other.joined = step == joinRival
	}
	return h.Div(h.Class("cost-bars"),
		s.drawBar(huffman, rival.cost),
		g.If(step >= takeRival, s.drawBar(other, rival.cost)))
}

// A costBar is the cost of a tree: the last bit of the two lightest, which joining takes away, and the rest.
type costBar struct {
	title          string
	rest, pair     codec.Weight
	joined, onShow bool
}

func (s *scene) drawBar(bar costBar, longest codec.Weight) g.Node {
	width := func(part codec.Weight) g.Node { return view.Style("width:" + view.Px(100*part.Over(longest)) + "%") }
	cost := bar.rest
	if !bar.joined {
		cost = cost.Add(bar.pair)
	}
	track := h.Span(h.Class("cost-track"),
		h.Span(h.Class("rest"), width(bar.rest)),
		g.If(!bar.pair.IsZero(), h.Span(view.Class("pair", view.When(bar.joined, "saved")), width(bar.pair))))
	figure := view.Strong(s.Cost(cost))
	return h.Div(view.Class(view.When(bar.onShow, "on-show")), view.Labelled(bar.title, track, figure))
}
