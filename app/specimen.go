package app

import (
	"cmp"
	"slices"

	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/lesson/files"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/codec/deflate"
)

// A specimen is the file in the inspector: the learner's own, or a sample that the page made.
type specimen struct {
	lesson.File
	kept *lesson.Cache
	// sample is its value for the link key "sample", or "" for the learner's file.
	sample string
	// from is the data that a sample was made of. For twins, ours and browsers are the two gzip files of it.
	from, ours, browsers string
}

// twin returns the specimen as one or the other of its two gzip files.
func (s specimen) twin(wanted sample) *specimen {
	s.sample, s.File = wanted.value, lesson.File{Name: wanted.file, Data: s.browsers}
	if wanted.value == "ours" {
		s.Data = s.ours
	}
	return &s
}

// A sample is made in the browser, by web/static/js/samples.js. Twins are both made of the learner's input.
type sample struct {
	value, title, file string
	twin               bool
}

var samples = []sample{
	{"gzip", "gzip", "paragraph.txt.gz", false},
	{"zip", "ZIP", "two-files.zip", false},
	{"png", "PNG", "tree.png", false},
	{"jpeg", "JPEG", "tree.jpg", false},
	{"ours", "Our gzip", "ours.gz", true},
	{"browser", "The browser's", "browser.gz", true},
}

// inputBytes returns the input as it was brought.
func (m *Model) inputBytes() string {
	if m.file != nil {
		return m.file.Data
	}
	return m.typed()
}

// wantedSample returns the sample that the link asks for, and the data to make it of.
func (m *Model) wantedSample() (sample, string) {
	s := samples[max(slices.IndexFunc(samples, func(s sample) bool { return s.value == m.wanted.Get("sample") }), 0)]
	if s.twin {
		return s, m.inputBytes()
	}
	return s, paragraph
}

func (m *Model) inspectsOwnFile() bool {
	stage, _ := m.stage()
	return stage.Inspects && m.specimen != nil && m.specimen.sample == "" && !m.wanted.Has("sample")
}

// awaitSample asks for the sample that is wanted, if it is not there yet, and reports whether it did.
func (m *Model) awaitSample() bool {
	if m.arriving == sampleArrival {
		m.arriving = noArrival
	}
	if stage, _ := m.stage(); !stage.Inspects || m.inspectsOwnFile() {
		return false
	}
	s, data := m.wantedSample()
	if have := m.specimen; have != nil && have.from == data {
		if s.twin && have.ours != "" {
			m.setSpecimen(have.twin(s))
		}
		if m.specimen.sample == s.value {
			return false
		}
	}
	m.stopJob()
	if m.arriving == noArrival { // or else a file or a link is on its way, which comes first
		m.arriving = sampleArrival
		m.effects = append(m.effects, Effect{Name: "sample", Args: []string{s.value}, Data: []string{data}})
	}
	return true
}

// takeSample takes what the browser made. For twins that is its own gzip, and ours is made here.
func (m *Model) takeSample(value, made string) {
	s, data := m.wantedSample()
	if m.arriving != sampleArrival || value != s.value {
		return
	}
	m.arriving = noArrival
	m.start(func(paced pace.Pace) func() {
		next := &specimen{File: lesson.File{Name: s.file, Data: made}, sample: s.value, from: data}
		if s.twin {
			next.ours, next.browsers = gzip(data, paced), made
			next = next.twin(s)
		}
		return func() {
			m.setSpecimen(next)
			m.want(m.wanted)
		}
	})
}

// gzip fails only when it is cancelled, and then its result is not used.
func gzip(data string, paced pace.Pace) string {
	file, _ := deflate.Gzip(data, func(done int) error { return paced("Writing a gzip file", done, 2*len(data)) })
	return string(file)
}

func (m *Model) setSpecimen(next *specimen) {
	if have := m.specimen; have != nil && have.File == next.File && have.sample == next.sample && have.from == next.from {
		return
	}
	next.kept, m.specimen = new(lesson.Cache), next
	if files.MediaType(next.Data) != "" {
		m.effects = append(m.effects, Effect{Name: "specimen", Data: []string{next.Data}})
	}
}

// inspect opens the learner's file or else a sample, at its last step.
func (m *Model) inspect(own *file, sample string) {
	m.wanted, m.refusal = m.wanted.Without(files.Stage.Keys...), nil
	if own != nil {
		m.setSpecimen(&specimen{File: *own})
	}
	m.set(link.Of("stage", files.Stage.Name, "sample", sample))
}

// takeSpecimen puts the file of a link to the inspector into it, and returns the rest of the link with the present input.
func (m *Model) takeSpecimen(l link.Link) link.Link {
	if l.Get("stage") != files.Stage.Name {
		return l
	}
	if l.Has("file") && !l.Has("sample") {
		m.setSpecimen(&specimen{File: lesson.File{Name: l.Get("name"), Data: l.Get("file")}})
		return merged(l.Without("name", "file"), m.inputState())
	}
	if !slices.ContainsFunc(samples, func(s sample) bool { return s.value == l.Get("sample") }) {
		m.refuse(l, "sample", "the gzip sample")
		l = l.Without("sample")
	}
	return l.With("sample", cmp.Or(l.Get("sample"), samples[0].value))
}

// learnFromSpecimen makes the bytes of the inspected file the input of Learn.
func (m *Model) learnFromSpecimen() {
	m.keepDrafts()
	m.set(link.Of("text", "", "stage", defaultStage))
	m.file = new(m.specimen.File)
	m.set(link.Of("encoding", "bytes"))
}
