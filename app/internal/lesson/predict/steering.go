package predict

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
	"huffman-tutor/codec"
)

// mostSteered is how many symbols of a text are decoded by hand, and madeUp the length of a message of our own.
const mostSteered, madeUp = 12, 6

var sides = [2]string{"left", "right"}

// In steering, the learner takes the decoder down the tree, a turn for each bit.
type steering struct {
	sitting
	*coding.Run
	tape *coding.Tape
	// read bits have led to node, and have spelt the words in written.
	read, node int
	written    []coding.Word
}

func openSteering(common sitting, setup lesson.Setup) (lesson.Scene, error) {
	s := &steering{sitting: common, Run: setup.Run, node: setup.Run.Tree.Root()}
	bits, err := s.Tree.Encode(message(s.Run))
	if err == nil {
		s.tape, err = coding.Scan(s.Tree, bits, setup.Pace)
	}
	if err != nil {
		return nil, err
	}
	if value := setup.Link.Get(readKey); value != "" {
		s.read, err = strconv.Atoi(value)
		if err != nil || s.read < 0 || s.read > bits.Len() {
			s.refuse("count of bits read", value)
			s.read = 0
		}
	}
	for _, word := range s.tape.Words(0, s.tape.Symbols) {
		if word.End <= s.read {
			s.written = append(s.written, word)
		} else if word.Start < s.read {
			s.node = s.tape.Follow(word.Start, s.read)
		}
	}
	if s.done() {
		s.cue = ""
	}
	return s, nil
}

// message returns the start of the text. For a table without one it makes one up, the same every time.
func message(run *coding.Run) []int {
	symbols := run.Text.Read(nil, 0, mostSteered)
	for seed := uint32(len(run.Symbols)); run.Text.Len() == 0 && len(symbols) < madeUp; {
		seed = seed*1664525 + 1013904223
		symbols = append(symbols, run.Heaviest[int(seed>>16)%min(len(run.Symbols), mostSteered)])
	}
	return symbols
}

func (s *steering) done() bool { return s.read == s.tape.Bits.Len() }

// landed reports whether the last bit read reached a leaf.
func (s *steering) landed() bool { return s.read > 0 && s.node == s.Tree.Root() }

// turn returns the action of taking a branch. A wrong turn leaves the decoder where it is.
func (s *steering) turn(bit int) g.Node {
	if s.done() || bit != s.tape.Bits.At(s.read) {
		return view.Set(cueKey, slip)
	}
	return move(readKey, strconv.Itoa(s.read+1))
}

func (s *steering) Frame(_ lesson.Moment, screen *view.Screen) lesson.Frame {
	frame, back := s.frame(s.done()), max(s.read-1, 0)
	if s.cue == slip {
		back = s.read
	}
	frame.Say, frame.Why = s.narrate(screen)
	turns := g.Group{button("left", "Left", !s.done(), s.turn(0)), button("right", "Right", !s.done(), s.turn(1))}
	frame.Picture = g.Group{screen.Tree(s.picture()), screen.Tape(s.window(screen)),
		controls(turns, readKey, strconv.Itoa(back), s.read > 0 || s.cue == slip, s.done())}
	if !s.done() {
		var rows g.Group
		for _, word := range s.written {
			rows = append(rows, h.Li(s.code(word.Symbol), screen.Chip(s, word.Symbol)))
		}
		frame.Side = record("Decoded so far", "Each leaf that you reach writes its symbol.",
			rows, view.Say("{} of {} read", s.read, words.Count(s.tape.Bits.Len(), "bit")))
	}
	return frame
}

func (s *steering) picture() view.Tree {
	t, here := lesson.BareTree(s, s.Tree), []int{s.node}
	t.Paths, t.Marker, t.Focus = here, here, here
	if s.landed() {
		leaf := s.written[len(s.written)-1].Symbol
		t.Now, t.Focus = []int{leaf}, []int{leaf, s.node}
	}
	if s.done() {
		return t
	}
	t.Click = func(id int) g.Node {
		for bit := range 2 {
			if id == s.Tree.Child(s.node, bit) {
				return s.turn(bit)
			}
		}
		return nil
	}
	switch bit := s.tape.Bits.At(s.read); s.cue {
	case hint:
		t.Classes = map[int]string{s.Tree.Child(s.node, bit): "good"}
	case slip:
		t.Classes = map[int]string{s.Tree.Child(s.node, 1-bit): "bad"}
	}
	return t
}

func (s *steering) window(screen *view.Screen) view.Tape {
	t := view.Tape{Label: "The bits to decode", Length: s.tape.Bits.Len(), Bit: s.tape.Bits.At, Now: s.read}
	t.From, t.To = screen.TapeWindow(s.read, t.Length)
	for _, word := range s.written {
		t.Groups = append(t.Groups, view.SymbolGroup(s, word.Symbol, word.Start, word.End))
	}
	if depth := s.Tree.Depth(s.node); depth > 0 {
		t.Groups = append(t.Groups,
			view.Group{Start: s.read - depth, End: s.read, Symbol: codec.None, Text: "?", Class: "open"})
	}
	return t
}

func (s *steering) code(id int) g.Node { return view.Code(s.Tree.Code(id).String()) }

func (s *steering) narrate(screen *view.Screen) (say, why g.Node) {
	if s.done() {
		return view.Say("{} you read {} as {}.", verdict(true, "Decoded:"),
				words.Count(s.read, "bit"), g.Group(screen.Chips(s, lesson.SymbolsOf(s.written)))),
			g.Text("You needed no separators, because no code is the start of another (prefix-free).")
	}
	bit := s.tape.Bits.At(s.read)
	digit := view.Code(strconv.Itoa(bit))
	ask := view.Say("Bit {} is {}: which way?", s.read+1, digit)
	switch other := s.Tree.Child(s.node, 1-bit); {
	case s.cue == slip:
		why = g.Text("This tree has no branch on that side.")
		if other != codec.None {
			why = view.Say("Going {} would spell {} and lead to {}.", sides[1-bit],
				s.code(other), lesson.NameTree(screen, s, s.Tree, other))
		}
		return view.Say("{} bit {} is {}, and the {} branch is on the {}.",
			verdict(false, "Wrong turn:"), s.read+1, digit, digit, sides[bit]), why
	case s.cue == hint:
		return view.Say("Hint: bit {} is {}, so go {} from the marker.", s.read+1, digit, sides[bit]),
			view.Say("{} always goes left, and {} right.", view.Code("0"), view.Code("1"))
	case s.landed():
		leaf := s.written[len(s.written)-1].Symbol
		return view.Say("{} {} reaches the leaf {}. {}", verdict(true, "Correct:"), s.code(leaf), screen.Chip(s, leaf), ask),
			g.Text("After a leaf, the decoder starts again at the root.")
	case s.read > 0:
		return view.Say("{} {} is not a whole code yet. {}", verdict(true, "Correct:"), s.code(s.node), ask),
			g.Text("Keep going until you reach a leaf.")
	case s.Text.Len() == 0:
		why = view.Say("With no message to go on, the page made one up of {} symbols.", madeUp)
	case s.Text.Len() > mostSteered:
		why = view.Say("These bits spell the first {} symbols of your text.", mostSteered)
	}
	return view.Say("The decoder starts at the root. {}", ask),
		g.Group{g.Text("Pick the next node, or press Left or Right. "), why}
}
