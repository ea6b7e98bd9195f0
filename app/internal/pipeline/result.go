package pipeline

import (
	"errors"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/input"
	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/lesson/given"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/source"
	"huffman-tutor/app/internal/specimen"
)

// A Recipe is what a result is made of.
type Recipe struct {
	Source input.Source
	// Keys choose the tree, and hold the stage's state.
	Keys  link.Link
	Stage *lesson.Stage
	// Specimen is the file for a stage that inspects one.
	Specimen *specimen.Specimen
}

// A Result is a recipe carried out.
type Result struct {
	Recipe
	input.Reading
	// Problem says why the source was refused. Input is then the last good one.
	Problem string
	// Run and Scene are nil while there is nothing to code. A given code that is not prefix-free has no Run.
	Run   *coding.Run
	Scene lesson.Scene
	// RuleNotice says why the tree is not the one asked for, and RuleChange what the last change of rule did.
	RuleNotice, RuleChange string
	// Variances holds what each preset of the column method would give a small input, by its title.
	Variances map[string]float64

	stored string
	// cache is that of a standalone stage, for as long as it is on show.
	cache *lesson.Cache
}

// Standalone reports whether the stage on show brings its own input.
func (r Result) Standalone() bool { return r.Stage != nil && r.Stage.Standalone }

// Inspects reports whether the stage on show looks inside a file.
func (r Result) Inspects() bool { return r.Stage != nil && r.Stage.Inspects }

// OfferIn returns the one offer that stands beside a frame, or nil. A doubt about the input comes first.
func (r Result) OfferIn(frame lesson.Frame) *link.Offer {
	if r.Offer != nil && !r.Standalone() {
		return r.Offer
	}
	return frame.Offer
}

// SameSubject reports whether two results show the same run or file in the same stage.
func (r Result) SameSubject(other Result) bool {
	return r.Run == other.Run && r.Input == other.Input && r.Stage == other.Stage && r.Specimen == other.Specimen
}

// SameStageKeys reports whether two results agree on the state of r's stage.
func (r Result) SameStageKeys(other Result) bool { return !r.Keys.Differs(other.Keys, r.Stage.Keys...) }

// update brings r, a copy of last with a new recipe, up to date with that recipe.
func (r *Result) update(last Result, legacy source.Legacy, paced pace.Pace) error {
	if !r.Source.Equal(last.Source) {
		err := r.read(legacy, paced)
		if err != nil {
			return err
		}
	}
	err := r.code(last, paced)
	if err != nil {
		return err
	}
	return r.open(last, paced)
}

// read fails only if it is cancelled. A source that is refused leaves the last good input on show.
func (r *Result) read(legacy source.Legacy, paced pace.Pace) error {
	reading, err := r.Source.Read(legacy, paced)
	if errors.Is(err, pace.ErrCancelled) {
		return err
	}
	if reading.Input == nil {
		reading.Input = r.Input
	}
	r.Reading = reading
	r.Problem = ""
	if err != nil {
		r.Problem = err.Error()
	}
	return nil
}

func (r *Result) code(last Result, paced pace.Pace) (err error) {
	sameInput := r.Input == last.Input
	if sameInput && !r.Keys.Differs(last.Keys, key.Rule...) {
		return nil
	}
	r.Run, r.RuleNotice, r.RuleChange, r.Variances = nil, "", "", nil
	if r.Input == nil || len(r.Input.Symbols) == 0 {
		return nil
	}
	r.Variances = columnVariances(r.Input)
	r.Run, r.RuleNotice, err = coding.RunFor(r.Input, r.Keys, paced)
	if err == nil && sameInput && last.Run != nil && r.Input.Given == nil {
		r.RuleChange = compare(last.Run, r.Run)
	}
	return err
}

func columnVariances(in *source.Input) map[string]float64 {
	const mostTried = 100 // symbols, for each tree is built only to label a button
	if in.Given != nil || len(in.Symbols) > mostTried {
		return nil
	}
	variances := map[string]float64{}
	for _, preset := range coding.ColumnPresets {
		variance, err := preset.Variance(in)
		if err == nil {
			variances[preset.Title] = variance
		}
	}
	return variances
}

func (r *Result) open(last Result, paced pace.Pace) (err error) {
	setup := lesson.Setup{Link: r.Keys.Only(r.Stage.Keys...), Stored: r.stored, Pace: paced}
	if r.Stage != last.Stage {
		r.cache = new(lesson.Cache)
	}
	switch {
	case r.Stage.Inspects:
		setup.File, setup.Cache = &r.Specimen.File, r.Specimen.Cache
	case r.Stage.Standalone:
		setup.Cache = r.cache
	case r.Input != nil && r.Input.Given != nil:
		setup.Run, setup.Code = r.Run, r.Input
	case r.Run == nil:
		r.Scene = nil
		return nil
	default:
		setup.Run = r.Run
	}
	if r.Scene != nil && r.SameSubject(last) && r.SameStageKeys(last) && r.stored == last.stored {
		return nil
	}
	switch {
	case setup.Code == nil:
		r.Scene, err = r.Stage.Open(setup)
	case r.Stage.OpenCode != nil:
		r.Scene, err = r.Stage.OpenCode(setup)
	default:
		r.Scene, err = given.NeedsWeights(r.Stage, setup)
	}
	return err
}
