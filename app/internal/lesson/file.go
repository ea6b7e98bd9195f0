package lesson

import "errors"

// A File is one that the learner opened. It stays in the browser.
type File struct {
	Name, Data string
	Origin     Origin
}

// An Origin says how the content of a File came to be.
type Origin int

// The origins of a file.
const (
	Opened      Origin = iota // a file or a sample
	Pasted                    // bytes given in hexadecimal
	HeaderLines               // text to be sent as the headers of HTTP/2
)

// A Format is a kind of file whose Huffman codes Real files can show.
type Format struct {
	// Recognises reports whether a file bears the format's mark.
	Recognises func(data string) bool
	// Unmarked is true if some of its files bear none. Open is then tried on files that nothing else claims.
	Unmarked bool
	// Keys are the link keys that hold the state of its scene.
	Keys []string
	// Open reads the file of the setup. It returns ErrOtherFormat if that turns out not to be of this format.
	Open    func(Setup) (Scene, error)
	Samples []Sample
	// MediaType, if not empty, has the browser show the file as well.
	MediaType string
}

// A Photographer is a Scene that shows a JPEG from within its file. The browser draws the pixels.
type Photographer interface {
	// Photo returns the JPEG, or "" if none is on show.
	Photo() string
}

// ErrOtherFormat means that a file is not of the format that was tried.
var ErrOtherFormat = errors.New("the file is of another format")

// A Sample is a file on offer to those who bring none. Unless it has Data, web/static/js/samples.js makes it.
type Sample struct {
	// Value is its value for the link key "sample", Title stands on its button, and File is its name.
	Value, Title, File string
	// Data is the file itself, if it is embedded in the page.
	Data string
	// OfInput marks a sample that the browser makes of the learner's input.
	OfInput bool
	// Finish, if not nil, turns what the browser made, which is not empty, into the file.
	Finish func(made string) string
	// Twin marks the two samples that are made of the learner's input, to be compared.
	Twin bool
}

// A Cache holds work that should not be done again when a key changes. Its zero value is empty.
type Cache struct{ values []any }

// Cached returns the cache's one value of type T, which starts as zero. A format declares a type of its own for it.
// A nil cache keeps nothing.
func Cached[T any](c *Cache) *T {
	if c == nil {
		return new(T)
	}
	for _, value := range c.values {
		found, ok := value.(*T)
		if ok {
			return found
		}
	}
	fresh := new(T)
	c.values = append(c.values, fresh)
	return fresh
}
