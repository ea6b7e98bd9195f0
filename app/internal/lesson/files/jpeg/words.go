package jpeg

import (
	g "maragu.dev/gomponents"

	"huffman-tutor/app/internal/lesson/files/parts"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
)

func (s *scene) say(w word, step int, screen *view.Screen) g.Node {
	if w.in == nil {
		return s.sayBare(w, step)
	}
	read, chip := view.Code(s.bits[w.start:min(step, w.split)]), screen.Chip(w.in, w.Leaf)
	extra := view.Code(s.bits[w.split:max(step, w.split)])
	switch {
	case step == 0:
		return view.Say("This block’s bits start in byte {}. The first code is read with {}.",
			s.block.Offset, title(w.Table))
	case step < w.split:
		return w.in.tree.NotALeaf(screen, title(w.Table), step, s.node(w, step))
	case step == w.split && (w.Size > 0 || w.Table.AC):
		return view.Say("{} is {}: {}.{}", read, chip, w.in.Name(w.Leaf),
			s.announceExtra(w))
	case step < w.end:
		return view.Say("Extra bit {} of {} is read as it stands, without the tree: {} so far.",
			step-w.split, w.Size, extra)
	}
	meant := view.Say("The extra {} {} {}", words.Pick(w.Size, "bit", "bits"), extra, words.Pick(w.Size, "means", "mean"))
	if w.Size == 0 {
		meant = view.Say("{} is {}, which means", read, chip)
	}
	if w.Ends > 0 {
		return view.Say("{} {}: the scan has no more new values in this block or in the next {}.",
			meant, view.Strong(words.Count(w.Ends, "block")), words.Pick(w.Ends-1, "one", words.Number(w.Ends-1)))
	}
	if w.Table.AC {
		return view.Say("{} {}, for place {} of 64 along the zigzag.{}",
			meant, view.Strong(parts.Signed(w.Value)), w.Place+1, s.scaled(w))
	}
	before := "the " + s.component.Name + " block before it in the file had"
	if s.block.First {
		before = "a scan or a restart begins from"
	}
	if s.scan.Shift > 0 {
		return view.Say("{} a difference of {}. As {} {}, that makes {}.{}", meant, parts.Signed(w.Value), before,
			parts.Signed(s.block.Previous), view.Strong(parts.Signed(s.block.Previous+w.Value)), s.scaled(w))
	}
	return view.Say("{} a difference of {}. As {} {}, this block’s DC coefficient is {}.",
		meant, parts.Signed(w.Value), before,
		parts.Signed(s.block.Previous), view.Strong(parts.Signed(s.block.Previous+w.Value)))
}

// announceExtra says what the extra bits after a code are for.
func (s *scene) announceExtra(w word) string {
	switch {
	case w.Size == 0:
		return ""
	case w.Ends > 0:
		return " The number is spelt by " + words.Count(w.Size, "extra bit") + "."
	case s.scan.Refines:
		return " The sign is 1 extra bit."
	}
	return " Which one is spelt by " + words.Count(w.Size, "extra bit") + "."
}

// scaled says what a value counts as, in a scan that leaves out low bits.
func (s *scene) scaled(w word) string {
	if s.scan.Shift == 0 {
		return ""
	}
	return view.Sentence(" This scan counts in steps of {}, so the coefficient is {} for now.",
		1<<s.scan.Shift, parts.Signed(w.after))
}

// sayBare narrates a step that reads no code.
func (s *scene) sayBare(w word, step int) g.Node {
	const ended = "An “end” in an earlier block covers this one too, so "
	switch {
	case s.bits == "":
		return view.Say(ended + "it takes no bits at all in this scan.")
	case step == 0 && s.block.Ended:
		return view.Say(ended+"it has only bare bits. They start in byte {}.", s.block.Offset)
	case step == 0:
		return view.Say("This block has one bare bit in this scan, in byte {}.", s.block.Offset)
	}
	change := "stays"
	if w.after != w.before {
		change = "goes from " + parts.Signed(w.before) + " to"
	}
	return view.Say("Bit {} is a bare {}, read without a tree. It refines the coefficient at place {}, which {} {}.",
		step, view.Code(s.bits[step-1:step]), w.Place+1, change, view.Strong(parts.Signed(w.after)))
}

func (s *scene) why(w word, step int) g.Node {
	switch {
	case step == len(s.bits) && s.block.Cut:
		return view.Say("The rest of this block could not be read.")
	case s.progressive() && (step == 0 || step == len(s.bits)):
		return s.explainScan()
	case w.in == nil:
		return view.Say("A coefficient’s next bit is about as often 0 as 1, so a code would save little.")
	case w.Ends > 0 && step > w.split:
		return view.Say("Put a 1 in front of the extra bits, and they are the number of blocks in binary.")
	case step == len(s.bits):
		return view.Say("That completes the block: 64 coefficients in {} and {}, {} in all.",
			words.Count(len(s.words), "code"), words.Count(s.extraBits(), "extra bit"), words.Count(step, "bit"))
	case step == w.end && !w.Table.AC:
		return view.Say("The DC coefficient gives the block’s average. " +
			"Neighbours tend to be alike, so only the difference is stored.")
	case step > w.split:
		return view.Say("Extra bits that start with 1 are the value in binary. " +
			"If they start with 0, flip them all and put a minus in front.")
	}
	return w.in.explain()
}

func (s *scene) explainScan() g.Node {
	const gain = "Sent in scans, a picture can be shown roughly before all of it arrives."
	does := "fills"
	if s.scan.Refines {
		does = "adds a bit of precision to"
	}
	return view.Say("Scan {} of {} {} the shaded {} in every {} block. "+gain,
		s.scanNumber, len(s.Scans), does, words.Pick(s.scan.To-s.scan.From+1, "place", "band"), s.component.Name)
}

func (s *scene) extraBits() (sum int) {
	for _, w := range s.words {
		sum += w.Size
	}
	return sum
}
