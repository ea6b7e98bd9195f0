package bzip2

import (
	"errors"
	"strconv"

	g "maragu.dev/gomponents"

	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
	"huffman-tutor/codec/bzip2"
)

func (r *reading) narrate() (say, why g.Node) {
	switch {
	case r.finished:
		return r.conclude()
	case r.at == r.Body:
		return view.Say("This block stores {}, and names one for each group of 50 symbols. The first group uses table {}.",
				view.Strong(words.Count(len(r.Tables), "Huffman table")), r.table+1),
			view.Say("The symbols spell the text {}, and each stretch of that favours different symbols.",
				view.Link("after sorting", view.Set(viewKey, sortingView, key.Step, "0")))
	case r.complete():
		say, why = r.sayMeaning()
	default:
		say = r.code.NotALeaf(r.screen, "table "+strconv.Itoa(r.table+1), r.at-r.Body, r.node)
	}
	if r.now.Start == r.tokens[0].Start {
		say = view.Say("{} {}", view.Strong(view.Sentence("Group {} starts.", r.group+1)), say)
		why = nil
	}
	if why == nil {
		why = r.compare()
	}
	return say, why
}

func (r *reading) sayMeaning() (say, why g.Node) {
	bits := view.Code(r.code.Code(r.node).String())
	is := view.Say("{} in table {} is {}", bits, r.table+1, r.screen.Chip(r.names, r.now.Symbol))
	value := r.screen.Chip(r.names, firstByte+int(r.now.Byte))
	switch {
	case r.now.Count == 0:
		return view.Say("{}: the block is over.", is), nil
	case r.now.Symbol <= bzip2.RunB:
		return view.Say("{}: it adds {} × {}, the byte of rank 0.", is, r.now.Count, value),
			view.Say("RUNA counts 1 and RUNB 2, and each one in a row doubles the worth of the next.")
	}
	return view.Say("{}, which just now is {}. That byte is written, and moves to rank 0.", is, value),
		view.Say("Bytes used lately have low ranks (move-to-front), so a symbol’s byte keeps changing.")
}

// compare prices the current group in every table.
func (r *reading) compare() g.Node {
	var own int
	var others []g.Node
	for table, lengths := range r.Tables {
		bits := 0
		for _, token := range r.tokens {
			bits += lengths[token.Symbol]
		}
		if table == r.table {
			own = bits
		} else {
			others = append(others, g.Text(words.Number(bits)))
		}
	}
	return view.Say("Table {} spends {} on this group of {}; the {} would spend {}.",
		r.table+1, words.Count(own, "bit"), words.Count(len(r.tokens), "symbol"),
		words.Pick(len(others), "other", "others"), view.List(others, len(others), "and"))
}

func (r *reading) conclude() (say, why g.Node) {
	ending, fault := "Undoing the sorting gives the text.", r.scene.Fault
	switch {
	case !r.Whole:
		ending = "Only a whole, sound block can be unsorted, so there is no text."
	case fault != nil && fault.Offset < r.End && errors.Is(fault, bzip2.ErrChecksum):
		ending = "Unsorted, they fail the block’s CRC, so the text may be wrong."
	case r.Randomised:
		ending = "The block is randomised, so its text is not restored."
	}
	last, _ := r.sayMeaning()
	return view.Say("{} {}", last, ending),
		view.Say("Block {} has {} and {}, and picks one for every 50 symbols. Watch {}, or see {}.",
			r.scene.number, words.Count(r.Symbols, "symbol"), view.Strong(words.Count(len(r.Tables), "table")),
			r.linkToChange(), view.Link("why bzip2 sorts", view.Set(viewKey, sortingView, key.Step, "0")))
}

// linkToChange leads to the last bit before the first change of table, if there is one.
func (r *reading) linkToChange() g.Node {
	for _, group := range r.Groups {
		if group.Table != r.Groups[0].Table {
			return view.Link("the table change", view.Set(key.Step, strconv.Itoa(group.Start-r.Body)))
		}
	}
	return view.Link("the first bits", view.Set(key.Step, "0"))
}
