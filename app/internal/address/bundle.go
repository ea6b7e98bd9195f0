package address

import (
	"strconv"
	"strings"

	"huffman-tutor/app/internal/link"
)

// bundle lists the keys with the lengths of their values on one line, and then the values.
// It returns parts to be joined, so that a long value is not copied.
func bundle(values link.Link) []string {
	var lengths link.Link
	var parts []string
	for _, name := range values.Keys() {
		value := values.Get(name)
		lengths = lengths.With(name, strconv.Itoa(len(value)))
		parts = append(parts, value)
	}
	return append([]string{lengths.String() + "\n"}, parts...)
}

func unbundle(data string) (values link.Link, ok bool) {
	header, rest, found := strings.Cut(data, "\n")
	if !found || len(header) > longestPlain {
		return link.Link{}, false
	}
	lengths := link.Parse(header)
	for _, name := range lengths.Keys() {
		length, err := strconv.Atoi(lengths.Get(name))
		if err != nil || length < 0 || length > len(rest) {
			return link.Link{}, false
		}
		values = values.With(name, rest[:length])
		rest = rest[length:]
	}
	return values, rest == ""
}
