package learn

import (
	g "maragu.dev/gomponents"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/lesson/given"
	"huffman-tutor/app/internal/view"
)

// bareTree describes a run's tree without weights. That of a given code shows its unused branches.
func bareTree(run *coding.Run) view.Tree {
	if run.Given != nil {
		return lesson.GivenTree(run, run.Tree)
	}
	return lesson.BareTree(run, run.Tree)
}

// givenCodes is the stage Codes with what a given code is, under its tree.
type givenCodes struct {
	codes
	code *given.Code
}

func (c givenCodes) Frame(at lesson.Moment, screen *view.Screen) lesson.Frame {
	frame := c.codes.Frame(at, screen)
	frame.Picture = g.Group{frame.Picture, c.code.Figures(screen)}
	return frame
}

func openGivenCodes(setup lesson.Setup) (lesson.Scene, error) {
	code, err := given.Examine(setup)
	switch {
	case err != nil:
		return nil, err
	case setup.Run == nil:
		return code.Verdict(), nil
	}
	return givenCodes{codes{setup.Run}, code}, nil
}

func openGivenEncode(setup lesson.Setup) (lesson.Scene, error) {
	if setup.Run != nil {
		return openEncode(setup)
	}
	code, err := given.Examine(setup)
	if err != nil {
		return nil, err
	}
	return code.Encode(setup.Pace)
}

func openGivenDecode(setup lesson.Setup) (lesson.Scene, error) {
	if setup.Run != nil {
		return openDecode(setup)
	}
	code, err := given.Examine(setup)
	if err != nil {
		return nil, err
	}
	typed := setup.Link.Get(bitsKey)
	bits, problem := readBits(typed)
	return code.Decode(bits, func(frame *lesson.Frame) {
		frame.Tools, frame.FieldProblem = bitsField(typed, problem, resetButton(typed != "")), problem
	}, setup.Pace)
}
