package main

import (
	"bytes"
	"cmp"
	"net/http"
	"strings"
	"time"

	"huffman-tutor/web/internal/policy"
)

func (s site) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	header := w.Header()
	header.Set("Content-Security-Policy", policy.ContentSecurity)
	header.Set("X-Content-Type-Options", "nosniff")
	header.Set("Referrer-Policy", "no-referrer")
	// A sandboxed iframe has no origin, so its own modules are foreign to it. Every file here is public.
	header.Set("Access-Control-Allow-Origin", "*")

	if r.Method != http.MethodGet && r.Method != http.MethodHead {
		header.Set("Allow", "GET, HEAD")
		http.Error(w, "This server answers only GET and HEAD.", http.StatusMethodNotAllowed)
		return
	}
	name := cmp.Or(strings.TrimPrefix(r.URL.Path, "/"), indexPage)
	f, ok := s[name]
	if !ok {
		http.Error(w, "There is no such page. Huffman Tutor is at /.", http.StatusNotFound)
		return
	}
	f.serve(w, r, name)
}

func (f file) serve(w http.ResponseWriter, r *http.Request, name string) {
	header := w.Header()
	header.Set("Vary", "Accept-Encoding")
	coding, ok := chooseCoding(strings.Join(r.Header.Values("Accept-Encoding"), ","))
	if !ok {
		http.Error(w, "Accept-Encoding refuses all that is on offer: br, gzip and identity.", http.StatusNotAcceptable)
		return
	}
	if coding != identity {
		r = withoutMultipleRanges(r)
	}
	body := f.codings[coding]
	header.Set("Content-Type", f.contentType)
	header.Set("Cache-Control", cacheControl(name))
	header.Set("ETag", body.etag)
	http.ServeContent(codedWriter{w, coding}, r, name, time.Time{}, bytes.NewReader(body.content))
}

// withoutMultipleRanges turns a request for several ranges into one for the whole file, as HTTP allows.
// The ranges would come in a multipart body, which is not compressed itself and must not be labelled so.
func withoutMultipleRanges(r *http.Request) *http.Request {
	if !strings.Contains(r.Header.Get("Range"), ",") {
		return r
	}
	whole := r.Clone(r.Context())
	whole.Header.Del("Range")
	return whole
}

// A codedWriter names the coding at the last moment. Named any earlier, it would
// stop ServeContent from sending Content-Length.
type codedWriter struct {
	http.ResponseWriter
	coding string
}

func (w codedWriter) WriteHeader(status int) {
	if w.coding != identity && (status == http.StatusOK || status == http.StatusPartialContent) {
		w.Header().Set("Content-Encoding", w.coding)
	}
	w.ResponseWriter.WriteHeader(status)
}

func cacheControl(name string) string {
	if strings.HasPrefix(name, policy.HashedDir) {
		return "public, max-age=31536000, immutable"
	}
	return "no-cache"
}
