package input

import (
	"slices"

	"huffman-tutor/app/internal/example"
	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/link"
)

// A Source is the input at one moment: something typed or a file, and how to read it. It is immutable.
type Source struct {
	keys link.Link
	// origin holds the fileKeys of the file that a table was taken from, until the table is edited.
	origin link.Link
}

var (
	fileKeys = []string{key.Name, key.File, key.Encoding, key.LF}
	// tableKeys settle what one table leaves in doubt.
	tableKeys = []string{key.Weights, key.Layout, key.Marks, key.Holds}
	// contentKeys hold the input itself. Setting one replaces whatever the input was.
	contentKeys = append(typedKeys(), key.File)
	// Keys lists the link keys of a Source.
	Keys = slices.Concat(typedKeys(), tableKeys, []string{key.Message}, fileKeys, []string{key.Unit, key.EOF})
)

// SourceOf returns the input that a link names, or else the opening example.
func SourceOf(l link.Link) Source {
	keys := l.Only(Keys...)
	if keys.Has(key.File) {
		return Source{keys: keys.Without(typedKeys()...)}
	}
	kind := Source{keys: keys}.Kind()
	typed := example.Text
	if keys.Has(kind.Key) {
		typed = keys.Get(kind.Key)
	}
	return Source{keys: keys.Without(typedKeys()...).Without(fileKeys...).With(kind.Key, typed)}
}

// Kind returns the kind that the field edits. Beside a file that is Text, and the field is empty.
func (s Source) Kind() *Kind {
	for _, kind := range slices.Backward(Kinds) {
		if s.keys.Has(kind.Key) {
			return kind
		}
	}
	return Text
}

// Get returns the value of one of Keys.
func (s Source) Get(name string) string { return s.keys.Get(name) }

// Typed returns all the text that the field stands for.
func (s Source) Typed() string { return s.keys.Get(s.Kind().Key) }

// IsFile reports whether the input is a file.
func (s Source) IsFile() bool { return s.keys.Has(key.File) }

// File returns the file, if the input is one.
func (s Source) File() lesson.File {
	return lesson.File{Name: s.keys.Get(key.Name), Data: s.keys.Get(key.File)}
}

// Origin returns the file that the input is, or that its table was taken from, and the encoding chosen for it, if any.
func (s Source) Origin() (file lesson.File, encoding string, ok bool) {
	keys := s.origin
	if s.IsFile() {
		keys = s.keys
	}
	return lesson.File{Name: keys.Get(key.Name), Data: keys.Get(key.File)}, keys.Get(key.Encoding), keys.Has(key.File)
}

// Bytes returns the input as it was brought.
func (s Source) Bytes() string {
	if s.IsFile() {
		return s.File().Data
	}
	return s.Typed()
}

// size counts the bytes that the source holds on to.
func (s Source) size() int { return len(s.Bytes()) + len(s.origin.Get(key.File)) }

// Link returns the keys that an address needs to bring this input back.
func (s Source) Link() link.Link {
	keys := s.keys.Only(Keys...)
	if !s.Kind().NamesSymbols {
		return keys.Without(key.Message).Without(tableKeys...)
	}
	return keys
}

// Equal reports whether two sources would be read alike.
func (s Source) Equal(other Source) bool {
	return !s.keys.Differs(other.keys, Keys...) && s.origin.Equal(other.origin)
}

// with returns the source after a change of link keys. An empty value removes its key, unless that holds the input.
// A table that comes with a file was taken from that file.
func (s Source) with(changes link.Link) Source {
	keys, origin := s.keys, s.origin
	if Replaces(changes) {
		keys = keys.Without(typedKeys()...).Without(fileKeys...).Without(tableKeys...)
		origin = link.Link{}
	}
	if changes.Has(key.Table) && changes.Has(key.File) {
		origin, changes = changes.Only(fileKeys...), changes.Without(fileKeys...)
	}
	return Source{keys: keys.Changed(changes.Only(Keys...)).Merged(changes.Only(contentKeys...)), origin: origin}
}

// Touches reports whether a change of link keys is a change of input.
func Touches(changes link.Link) bool { return changes.HasAny(Keys...) }

// Replaces reports whether a change of link keys puts other input in place of what there was.
func Replaces(changes link.Link) bool { return changes.HasAny(contentKeys...) }

// KeepsSymbols reports whether a change of link keys leaves the symbols and their weights as they are.
func KeepsSymbols(changes link.Link) bool { return !Touches(changes.Without(key.Message)) }

// FileKeys returns the link keys that make a file the input.
func FileKeys(file lesson.File) link.Link { return link.Of(key.Name, file.Name, key.File, file.Data) }

// BringsCode reports whether link keys make a code the input.
func BringsCode(keys link.Link) bool { return Replaces(keys) && SourceOf(keys).Kind().IsCode() }
