// Package link reads and writes the URL fragment that holds the page's state,
// in the form of the browser's URLSearchParams.
package link

import (
	"slices"
	"strings"
)

// A Link is a list of keys with values. It is immutable, and its zero value is empty.
type Link struct{ pairs []pair }

type pair struct{ key, value string }

// Of makes a link from keys and values in turn.
func Of(keysAndValues ...string) Link {
	var l Link
	for i := 0; i+1 < len(keysAndValues); i += 2 {
		l = l.With(keysAndValues[i], keysAndValues[i+1])
	}
	return l
}

// Parse reads a fragment, with or without its "#". Of two equal keys the first counts.
func Parse(fragment string) Link {
	var l Link
	seen := map[string]bool{}
	for part := range strings.SplitSeq(strings.TrimPrefix(fragment, "#"), "&") {
		key, value, _ := strings.Cut(strings.ReplaceAll(part, "+", " "), "=")
		key = Unescape(key)
		if key != "" && !seen[key] {
			seen[key] = true
			l.pairs = append(l.pairs, pair{key, Unescape(value)})
		}
	}
	return l
}

func (l Link) index(key string) int {
	return slices.IndexFunc(l.pairs, func(p pair) bool { return p.key == key })
}

// Has reports whether key is present, even with an empty value.
func (l Link) Has(key string) bool { return l.index(key) >= 0 }

// Get returns the value of key, or "".
func (l Link) Get(key string) string {
	if i := l.index(key); i >= 0 {
		return l.pairs[i].value
	}
	return ""
}

// Keys lists the keys in order.
func (l Link) Keys() []string {
	keys := make([]string, len(l.pairs))
	for i, p := range l.pairs {
		keys[i] = p.key
	}
	return keys
}

// With returns l with key set to value.
func (l Link) With(key, value string) Link {
	pairs := slices.Clone(l.pairs)
	if i := l.index(key); i >= 0 {
		pairs[i].value = value
		return Link{pairs}
	}
	return Link{append(pairs, pair{key, value})}
}

// Without returns l less the keys.
func (l Link) Without(keys ...string) Link {
	return Link{slices.DeleteFunc(slices.Clone(l.pairs), func(p pair) bool { return slices.Contains(keys, p.key) })}
}

// Only returns those of the keys that l has, in the order given.
func (l Link) Only(keys ...string) Link {
	var only Link
	for _, key := range keys {
		if i := l.index(key); i >= 0 && !only.Has(key) {
			only.pairs = append(only.pairs, l.pairs[i])
		}
	}
	return only
}

// Equal reports whether both links hold the same pairs in the same order.
func (l Link) Equal(other Link) bool { return slices.Equal(l.pairs, other.pairs) }

// String writes the fragment, without its "#".
func (l Link) String() string {
	parts := make([]string, len(l.pairs))
	for i, p := range l.pairs {
		parts[i] = strings.ReplaceAll(Escape(p.key)+"="+Escape(p.value), "%20", "+")
	}
	return strings.Join(parts, "&")
}
