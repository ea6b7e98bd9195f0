package specimen

import (
	"slices"

	"huffman-tutor/app/internal/effect"
	"huffman-tutor/app/internal/example"
	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/lesson/files"
	"huffman-tutor/app/internal/lesson/files/hpack"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/pace"
)

// A Shelf holds one specimen, and has the browser make samples.
type Shelf struct {
	effects *effect.Queue
	current *Specimen
	waiting bool
}

// A Wish says which specimen is wanted.
type Wish struct {
	// Sample is the value of the link key "sample". Without one, the learner's own file comes before the first sample.
	Sample string
	// Input is the learner's input, which some samples are made of.
	Input string
	// Hex and Headers are the values of the link keys of those names.
	Hex, Headers string
}

// sample returns the sample wished for, and the data to make it of.
func (w Wish) sample() (sample lesson.Sample, from string) {
	sample = files.Samples[max(indexOf(w.Sample), 0)]
	if ofInput(sample) {
		return sample, w.Input
	}
	return sample, example.Paragraph
}

func ofInput(sample lesson.Sample) bool { return sample.OfInput || sample.Twin }

func indexOf(value string) int {
	return slices.IndexFunc(files.Samples, func(s lesson.Sample) bool { return s.Value == value })
}

// NewShelf returns an empty shelf.
func NewShelf(effects *effect.Queue) *Shelf { return &Shelf{effects: effects} }

// Current returns the specimen on the shelf, or nil.
func (s *Shelf) Current() *Specimen { return s.current }

// Restore puts back a specimen that was on the shelf before.
func (s *Shelf) Restore(earlier *Specimen) { s.current = earlier }

// Waiting reports whether the browser is making a sample.
func (s *Shelf) Waiting() bool { return s.waiting }

// StopWaiting gives up the sample that is being made.
func (s *Shelf) StopWaiting() { s.waiting = false }

// Open puts the learner's own file on the shelf.
func (s *Shelf) Open(file lesson.File) { s.put(&Specimen{File: file}) }

func (s *Shelf) put(next *Specimen) {
	have := s.current
	if have != nil && have.File == next.File && have.Sample == next.Sample && have.From == next.From {
		return
	}
	next.Cache = new(lesson.Cache)
	s.current = next
	mediaType := files.MediaType(next.Data)
	if mediaType != "" {
		s.effects.Add(effect.Effect{Name: effect.Specimen, Args: []string{mediaType}, Data: []string{next.Data}})
	}
}

func (s *Shelf) ownFile(w Wish) bool {
	return s.current != nil && s.current.Sample == "" && w.Sample == ""
}

// Provide reports whether the specimen wished for is on the shelf. If not, it asks the browser to make it.
func (s *Shelf) Provide(w Wish) (ready bool) {
	if s.ownFile(w) {
		return true
	}
	if w.Sample == Hex {
		s.paste(w.Hex)
		return true
	}
	sample, from := w.sample()
	if sample.Data != "" {
		s.put(embedded(sample, w.Headers))
		return true
	}
	if s.current != nil && s.current.From == from {
		if sample.Twin && s.current.Twins != nil {
			s.put(twin(sample, from, s.current.Twins))
		}
		if s.current.Sample == sample.Value {
			return true
		}
	}
	s.waiting = true
	s.effects.Add(effect.Effect{Name: effect.Sample, Args: []string{sample.Value}, Data: []string{from}})
	return false
}

func (s *Shelf) paste(hex string) {
	if s.current == nil || s.current.Sample != Hex || s.current.From != hex {
		s.put(pasted(hex))
	}
}

// Take accepts a sample that the browser made, and returns the work of putting it on the shelf.
// That is nil if the sample is no longer wanted. Of twins the browser makes its own, and ours is made here.
func (s *Shelf) Take(value, made string, w Wish) func(pace.Pace) (finish func()) {
	sample, from := w.sample()
	if !s.waiting || value != sample.Value {
		return nil
	}
	s.waiting = false
	return func(paced pace.Pace) func() {
		if sample.Finish != nil && made != "" {
			made = sample.Finish(made)
		}
		next := &Specimen{File: lesson.File{Name: sample.File, Data: made}, Sample: sample.Value, From: from}
		if sample.Twin {
			next = twin(sample, from, &Twins{Ours: Gzip(from, paced), Browsers: made})
		}
		return func() { s.put(next) }
	}
}

// Link returns the keys that lead back to the specimen wished for. input holds those of the learner's input.
func (s *Shelf) Link(w Wish, input link.Link) link.Link {
	if s.ownFile(w) {
		return link.Of(key.Name, s.current.Name, key.File, s.current.Data)
	}
	switch w.Sample {
	case Hex:
		return input.Changed(link.Of(key.Sample, Hex, key.Hex, w.Hex))
	case hpack.Name:
		return input.Changed(link.Of(key.Sample, hpack.Name, key.Headers, w.Headers))
	}
	sample, _ := w.sample()
	return input.With(key.Sample, sample.Value)
}

// ShowsInput reports whether the specimen wished for is made of the learner's input.
func (w Wish) ShowsInput() bool {
	sample, _ := w.sample()
	return ofInput(sample)
}

// FollowLink takes the file out of a link to Real files, and puts the keys of the present input in its place.
// A link without a file of its own comes back with a sample that exists.
func (s *Shelf) FollowLink(l, input link.Link) (rest link.Link, notice string) {
	if l.Has(key.File) && !l.Has(key.Sample) {
		s.Open(lesson.File{Name: l.Get(key.Name), Data: l.Get(key.File)})
		return l.Without(key.Name, key.File).Merged(input), ""
	}
	value := l.Get(key.Sample)
	switch {
	case l.Has(key.Hex), value == Hex, value == "" && l.Has(key.As):
		return followHex(l)
	case value == "" && l.Has(key.Headers):
		return l.With(key.Sample, hpack.Name), ""
	case indexOf(value) >= 0:
		return l, ""
	}
	first := files.Samples[0]
	if value != "" {
		notice = lesson.Unknown(key.Sample, value, "the "+first.Title+" sample")
	}
	return l.With(key.Sample, first.Value), notice
}

func followHex(l link.Link) (rest link.Link, notice string) {
	as := l.Get(key.As)
	if as != "" && as != hpack.Name {
		l, notice = l.Without(key.As), lesson.Unknown(key.As, as, "what the bytes look like")
	}
	return l.With(key.Sample, Hex), notice
}
