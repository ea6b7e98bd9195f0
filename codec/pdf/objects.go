package pdf

import (
	"slices"
	"strings"
)

// A pack is an object stream: pairs of an object's number and its offset, and from first on the objects (7.5.7).
type pack struct {
	Stream
	first int
}

// remember keeps an object that might be a stream's length, filter or parameters.
func (r *reader) remember(number int, v value) {
	const longest, mostObjects, mostVersions = 256, 1 << 18, 8
	versions := r.known[number]
	if len(v) > longest || len(r.known) >= mostObjects || v.get("/Type") != "" || slices.Contains(versions, v) {
		return
	}
	kept := value(strings.Clone(string(v))) // so that an inflated pack can be freed
	r.known[number] = append([]value{kept}, versions[:min(len(versions), mostVersions-1)]...)
}

// versions returns what a reference may stand for, newest first. Any other value stands for itself.
func (r *reader) versions(v value) []value {
	number := v.target()
	if number == 0 {
		return []value{v}
	}
	r.referred = true
	return r.known[number]
}

// resolve follows a reference. It returns "" for an object that is not known.
func (r *reader) resolve(v value) value {
	versions := r.versions(v)
	if len(versions) == 0 {
		return ""
	}
	return versions[0]
}

func (r *reader) field(dictionary, key value) value { return r.resolve(dictionary.get(key)) }

// unpackObjects remembers the objects in object streams. Of a damaged one it takes what can be read.
func (r *reader) unpackObjects() {
	u := unwrapper{left: Limit, going: r.going}
	for _, p := range r.packs {
		filters := p.Wrappers
		if p.Filter != "" {
			filters = append(slices.Clip(filters), p.Filter)
		}
		text, _ := u.undo(r.text, p.Stream, filters)
		if r.Encrypted || p.first < 0 || p.first > len(text) {
			continue
		}
		index, objects := lexer{text: text[:p.first]}, lexer{text: text[p.first:]}
		for number := value(index.token()); number != "" && r.going(p.Start); number = value(index.token()) {
			offset := value(index.token()).number(-1)
			if objects.at <= offset && offset < len(objects.text) {
				objects.at = offset
				r.remember(number.number(0), objects.value())
			}
		}
	}
}
