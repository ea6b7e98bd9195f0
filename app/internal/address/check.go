package address

import (
	"slices"
	"unicode/utf8"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/input"
	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/player"
	"huffman-tutor/app/internal/source"
)

// Check returns a link with a default in place of each bad value, and a notice for each.
func (a *Address) Check(l link.Link) (link.Link, []string) {
	c := checker{link: l}
	c.embed()
	c.text()
	c.encoding()
	for _, setting := range coding.RuleSettings {
		c.setting(setting)
	}
	c.setting(input.Unit)
	c.setting(input.End)
	c.stage(a.places)
	c.step()
	return c.link, c.notices
}

// A checker mends a link one key at a time.
type checker struct {
	link    link.Link
	notices []string
}

// refuse removes a key, and notes that its value, if it had one, gave way to a default.
func (c *checker) refuse(name, instead string) {
	value := c.link.Get(name)
	if value != "" {
		c.notices = append(c.notices, lesson.Unknown(name, value, instead))
	}
	c.link = c.link.Without(name)
}

func (c *checker) embed() {
	if c.link.Get(key.Embed) == "0" {
		c.link = c.link.Without(key.Embed)
	} else if c.link.Has(key.Embed) {
		c.link = c.link.With(key.Embed, "1")
	}
}

func (c *checker) text() {
	if !utf8.ValidString(input.SourceOf(c.link).Typed()) {
		c.notices = append(c.notices,
			"The link seems damaged: some of its text is not UTF-8. Each such byte shows as a symbol of its own.")
	}
}

func (c *checker) encoding() {
	named := func(e source.Encoding) bool { return e.Label == c.link.Get(key.Encoding) }
	if c.link.Has(key.File) && !slices.ContainsFunc(source.Encodings, named) {
		c.refuse(key.Encoding, "the one it detects")
	}
}

func (c *checker) setting(s coding.Setting) {
	named := func(choice coding.Choice) bool { return choice.Value == c.link.Get(s.Key) }
	if !slices.ContainsFunc(s.Choices, named) {
		c.refuse(s.Key, "the default")
	}
}

// stage falls back on the home of the first place, or for a code on a stage that needs no weights.
func (c *checker) stage(places lesson.Places) {
	stage, _ := places.Find(c.link.Get(key.Stage))
	if stage != nil {
		return
	}
	home, _ := places.Find(places[0].Home)
	if input.BringsCode(c.link) {
		home = places.CodeHome()
	}
	c.refuse(key.Stage, home.Title)
	c.link = c.link.With(key.Stage, home.Name)
}

func (c *checker) step() {
	_, ok := player.ReadStep(c.link.Get(key.Step))
	if !ok {
		c.refuse(key.Step, "the last step")
	}
}
