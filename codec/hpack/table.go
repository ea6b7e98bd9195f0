package hpack

import (
	"strings"
	"sync"
)

// StaticEntries is the number of entries that both sides know from the start. The dynamic ones follow them.
const StaticEntries = 61

// staticText is Appendix A, from entry 1 on. An entry without "=" has an empty value.
const staticText = "" +
	":authority;:method=GET;:method=POST;:path=/;:path=/index.html;:scheme=http;:scheme=https;:status=200;" +
	":status=204;:status=206;:status=304;:status=400;:status=404;:status=500;accept-charset;" +
	"accept-encoding=gzip, deflate;accept-language;accept-ranges;accept;access-control-allow-origin;age;allow;" +
	"authorization;cache-control;content-disposition;content-encoding;content-language;content-length;" +
	"content-location;content-range;content-type;cookie;date;etag;expect;expires;from;host;if-match;" +
	"if-modified-since;if-none-match;if-range;if-unmodified-since;last-modified;link;location;max-forwards;" +
	"proxy-authenticate;proxy-authorization;range;referer;refresh;retry-after;server;set-cookie;" +
	"strict-transport-security;transfer-encoding;user-agent;vary;via;www-authenticate"

var static = sync.OnceValue(func() (entries []Header) {
	for _, entry := range strings.Split(staticText, ";") {
		name, value, _ := strings.Cut(entry, "=")
		entries = append(entries, Header{name, value})
	}
	return entries
})

// firstRoom is the size of the dynamic table until a block changes it.
const firstRoom = 4096

// A table holds the headers that a block can name by number (2.3).
type table struct {
	dynamic    []Header // the oldest first
	used, room int
}

// size is what a header counts against the room of the table (4.1).
func (h Header) size() int { return len(h.Name) + len(h.Value) + 32 }

func (t *table) entries() int { return StaticEntries + len(t.dynamic) }

// entry returns an entry from 1 to t.entries(). The newest dynamic one has the lowest number.
func (t *table) entry(index int) Header {
	if index <= StaticEntries {
		return static()[index-1]
	}
	return t.dynamic[t.entries()-index]
}

func (t *table) add(h Header) {
	t.dynamic = append(t.dynamic, h)
	t.used += h.size()
	t.evict()
}

// evict drops the oldest entries until the rest fit (4.4).
func (t *table) evict() {
	for t.used > t.room {
		t.used -= t.dynamic[0].size()
		t.dynamic = t.dynamic[1:]
	}
}

// find returns the first entry that equals a header, or else the first with its name, or else 0.
func (t *table) find(h Header) (index int, whole bool) {
	for i := 1; i <= t.entries(); i++ {
		entry := t.entry(i)
		if entry == h {
			return i, true
		}
		if index == 0 && entry.Name == h.Name {
			index = i
		}
	}
	return index, false
}
