// Package given says what a code is when the learner brings it in place of weights:
// whether it can be decoded, how much room it takes and whether it could be Huffman's.
package given

import (
	g "maragu.dev/gomponents"

	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/source"
	"huffman-tutor/app/internal/verdict"
	"huffman-tutor/app/internal/view"
)

// StageName names the stage that says what a code is.
const StageName = "codes"

// A Code is a given code, examined.
type Code struct {
	*source.Input
	// alphabet gives the symbols the colours that they have in the code table.
	alphabet view.Alphabet
	kraft    source.Kraft
	// clash is set if the codewords are not prefix-free, and trie is then their tree.
	clash *lesson.Clash
	trie  view.Tree
}

// Examine looks into the code that a stage is opened on. The error comes from the pace.
func Examine(setup lesson.Setup) (*Code, error) {
	in := setup.Code
	c := &Code{Input: in, alphabet: in, kraft: in.Given.Kraft()}
	if setup.Run != nil {
		c.alphabet = setup.Run
	}
	if in.Given.Tree != nil || in.Given.Codes == nil {
		return c, nil
	}
	judged, err := verdict.Judge(in.Weights, in.Given.Codes, setup.Pace)
	if err != nil {
		return nil, err
	}
	c.clash = &lesson.Clash{Clash: judged.Clash, Alphabet: c.alphabet, Codes: in.Given.Codes}
	c.trie = c.clash.Tree()
	return c, nil
}

// impossible reports whether lengths were given that no code has.
func (c *Code) impossible() bool { return c.Given.Codes == nil }

// still is a scene without steps.
type still func(*view.Screen) lesson.Frame

func (still) Timeline() lesson.Timeline { return lesson.Timeline{Noun: "Step", Still: true} }

func (s still) Frame(_ lesson.Moment, screen *view.Screen) lesson.Frame { return s(screen) }

// scene shows the code with what a stage has to say of it. Of impossible lengths every stage says the same.
func (c *Code) scene(tell func(*lesson.Frame, *view.Screen)) lesson.Scene {
	return still(func(screen *view.Screen) lesson.Frame {
		var frame lesson.Frame
		if c.Given.Tree == nil {
			frame.Side = c.list(screen)
		}
		switch {
		case c.impossible():
			c.overfull(&frame, screen)
			return frame
		case c.clash != nil:
			frame.Picture = screen.Tree(c.trie)
		default:
			frame.Picture = screen.Tree(lesson.GivenTree(c.alphabet, c.Given.Tree))
		}
		tell(&frame, screen)
		return frame
	})
}

func toVerdict() g.Node { return view.Link("See what this code is", view.Set(key.Stage, StageName)) }

// NeedsWeights stands in for a stage that cannot work from a code alone, and offers to add weights.
func NeedsWeights(stage *lesson.Stage, setup lesson.Setup) (lesson.Scene, error) {
	c, err := Examine(setup)
	if err != nil {
		return nil, err
	}
	offer := &link.Offer{Title: "Add weights, starting at 1 each", Keys: link.Of(key.Table, c.EvenTable())}
	return c.scene(func(frame *lesson.Frame, _ *view.Screen) {
		frame.Offer = offer
		frame.Say = view.Say("“{}” needs {}, and a code does not say how often each symbol occurs.",
			stage.Title, view.Term("weights", "weight"))
		frame.Why = view.Say("Codes, Encode and Decode work without them. {}", toVerdict())
	}), nil
}

// An Opener opens a stage.
type Opener = func(lesson.Setup) (lesson.Scene, error)

// IfPrefixFree makes a stage's OpenCode of an Open that needs a tree but no weights.
func IfPrefixFree(open Opener) Opener {
	return func(setup lesson.Setup) (lesson.Scene, error) {
		if setup.Run != nil {
			return open(setup)
		}
		c, err := Examine(setup)
		if err != nil {
			return nil, err
		}
		return c.scene(func(frame *lesson.Frame, screen *view.Screen) {
			frame.Say = view.Say("This lesson needs a {} code. {}", prefixFree(), c.overlap(screen))
			frame.Why = toVerdict()
		}), nil
	}
}

// IfFull is IfPrefixFree for an Open that also needs every branch to be used.
func IfFull(open Opener) Opener {
	return IfPrefixFree(func(setup lesson.Setup) (lesson.Scene, error) {
		c, err := Examine(setup)
		if err != nil {
			return nil, err
		}
		if c.kraft.Excess() == 0 {
			return open(setup)
		}
		return c.scene(func(frame *lesson.Frame, _ *view.Screen) {
			frame.Say = g.Text("This lesson needs a tree in which every branch is used, and this code leaves some free.")
			frame.Why = g.Text("Its lengths still have a canonical code: choose Code, then Lengths, and open Codes.")
		}), nil
	})
}

func prefixFree() g.Node { return view.Term("prefix-free", "prefix-free") }
