package app

import (
	"cmp"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/input"
	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/lesson/files"
	"huffman-tutor/app/internal/lesson/learn"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/specimen"
)

// wish says which file Real files is to look into.
func (m *Model) wish() specimen.Wish {
	keys := m.address.Keys()
	return specimen.Wish{
		Sample: keys.Get(key.Sample), Input: m.input.Source().Bytes(),
		Hex: keys.Get(key.Hex), Headers: keys.Get(key.Headers),
	}
}

func (m *Model) actOnInspector(a Action) {
	switch a.Name {
	case action.Sample:
		m.inspect(cmp.Or(a.Arg, a.Value))
	case action.Sampled:
		m.takeSample(a.Arg, a.Value)
	case action.AsBytes:
		file := input.FileKeys(m.shelf.Current().File)
		m.set(file.With(key.Encoding, "bytes").With(key.Stage, learn.BuildName))
	}
}

// inspect opens Real files afresh, on a sample or else on the learner's own file.
func (m *Model) inspect(sample string) {
	m.input.Refuse("")
	m.address.Forget(files.Stage.Keys...)
	m.set(link.Of(key.Stage, files.Stage.Name, key.Sample, sample))
}

func (m *Model) takeSample(value, made string) {
	work := m.shelf.Take(value, made, m.wish())
	if work == nil {
		return
	}
	m.pipeline.Start(func(paced pace.Pace) func() {
		finish := work(paced)
		return func() {
			finish()
			m.refresh()
		}
	})
}

// takeSpecimen hands the shelf its part of a link to Real files, and returns the rest.
func (m *Model) takeSpecimen(l link.Link) link.Link {
	if !l.Has(key.Stage) && l.HasAny(key.Hex, key.Headers) { // no other stage has a use for them
		l = l.With(key.Stage, files.Stage.Name)
	}
	if l.Get(key.Stage) != files.Stage.Name {
		return l
	}
	rest, notice := m.shelf.FollowLink(l, m.coded())
	m.page.Notify(notice)
	return rest
}
