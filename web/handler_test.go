package main

import (
	"io"
	"mime"
	"mime/multipart"
	"net/http"
	"net/http/httptest"
	"strconv"
	"strings"
	"testing"
	"testing/fstest"

	builder "huffman-tutor/web/internal/site"
)

const wasmPath = "assets/tutor.1.wasm"

var plainFiles = builder.Files{
	"index.html":         []byte("<!doctype html><title>Tutor</title>"),
	wasmPath:             []byte("\x00asm" + strings.Repeat("code", 2000)),
	"assets/main.1.js":   []byte("export {};"),
	"assets/style.1.css": []byte("p {}"),
	"assets/icon.1.svg":  []byte("<svg/>"),
}

// builtSite is what the build would embed for plainFiles.
func builtSite(t *testing.T) fstest.MapFS {
	t.Helper()
	variants, err := builder.Fastest().Variants(plainFiles)
	if err != nil {
		t.Fatal(err)
	}
	files := fstest.MapFS{}
	for name, content := range variants {
		files["site/"+name] = &fstest.MapFile{Data: content}
	}
	return files
}

// request takes headers as name, value, name, value.
func request(t *testing.T, method, path string, headers ...string) *httptest.ResponseRecorder {
	t.Helper()
	s, err := loadSite(builtSite(t))
	if err != nil {
		t.Fatal(err)
	}
	r := httptest.NewRequest(method, path, nil)
	for i := 0; i < len(headers); i += 2 {
		r.Header.Add(headers[i], headers[i+1])
	}
	w := httptest.NewRecorder()
	s.ServeHTTP(w, r)
	return w
}

func wantResponse(t *testing.T, w *httptest.ResponseRecorder, status int, headers ...string) {
	t.Helper()
	if w.Code != status {
		t.Errorf("status %d, want %d", w.Code, status)
	}
	for i := 0; i < len(headers); i += 2 {
		if got := w.Header().Get(headers[i]); got != headers[i+1] {
			t.Errorf("%s is %q, want %q", headers[i], got, headers[i+1])
		}
	}
}

func TestTypesAndCaching(t *testing.T) {
	const forever = "public, max-age=31536000, immutable"
	for _, c := range []struct{ path, contentType, cache string }{
		{"/", "text/html; charset=utf-8", "no-cache"},
		{"/index.html?from=course", "text/html; charset=utf-8", "no-cache"},
		{"/" + wasmPath, "application/wasm", forever},
		{"/assets/main.1.js", "text/javascript; charset=utf-8", forever},
		{"/assets/style.1.css", "text/css; charset=utf-8", forever},
		{"/assets/icon.1.svg", "image/svg+xml", forever},
	} {
		t.Run(c.path, func(t *testing.T) {
			wantResponse(t, request(t, "GET", c.path), http.StatusOK, "Content-Type", c.contentType, "Cache-Control", c.cache)
		})
	}
}

func TestCompression(t *testing.T) {
	stored := builtSite(t)
	bodies := map[string][]byte{
		"":     plainFiles[wasmPath],
		"gzip": stored["site/"+wasmPath+".gz"].Data,
		"br":   stored["site/"+wasmPath+".br"].Data,
	}
	for accept, coding := range map[string]string{
		"":                        "",
		"identity":                "",
		"zstd, brotli":            "",
		"gzip":                    "gzip",
		"gzip, deflate, br, zstd": "br",
		"BR ; Q=0.5":              "br",
		"br;q=0, gzip":            "gzip",
		"br; q=0.000, gzip;q=0":   "",
		"*":                       "br",
		"br;q=0, *":               "gzip",
		"*;q=0, gzip":             "gzip",

		"gzip;q=1, br;q=0.1":       "gzip",
		"gzip;q=0.5, br;q=0.5":     "br",
		"gzip;q=0.002, br;q=0.001": "gzip",
		"gzip;q=0.001":             "gzip",
		"br;q=0.5, *":              "gzip",
		"*;q=0.5, gzip;q=0.4":      "br",
		"identity, gzip":           "gzip",
		"identity, br;q=0.9":       "",
		"br;q=0.5, gzip;q=0.5, *":  "",
		"*;q=0, identity":          "",
		"identity;q=0, gzip;q=0.1": "gzip",
		"gzip;q=0.9, br;q=high":    "br",
		"gzip;q=7, br;q=NaN":       "br",
		",, gzip ,":                "gzip",
	} {
		t.Run(accept, func(t *testing.T) {
			w := request(t, "GET", "/"+wasmPath, "Accept-Encoding", accept)
			wantResponse(t, w, http.StatusOK, "Content-Encoding", coding, "Vary", "Accept-Encoding",
				"Content-Type", "application/wasm", "Content-Length", strconv.Itoa(len(bodies[coding])))
			if w.Body.String() != string(bodies[coding]) {
				t.Errorf("the body is not the %q copy", coding)
			}
		})
	}
}

func TestRankingSpansHeaderLines(t *testing.T) {
	w := request(t, "GET", "/", "Accept-Encoding", "br;q=0.1", "Accept-Encoding", "gzip")
	wantResponse(t, w, http.StatusOK, "Content-Encoding", "gzip")
}

func TestEveryCodingRefused(t *testing.T) {
	for _, accept := range []string{"*;q=0", "identity;q=0", "zstd, *;q=0", "br;q=0, gzip;q=0, identity;q=0, *"} {
		wantResponse(t, request(t, "GET", "/"+wasmPath, "Accept-Encoding", accept), http.StatusNotAcceptable,
			"Vary", "Accept-Encoding", "Content-Encoding", "", "Cache-Control", "")
	}
}

func TestETagBelongsToOneCoding(t *testing.T) {
	etag := request(t, "GET", "/", "Accept-Encoding", "br").Header().Get("ETag")
	wantResponse(t, request(t, "GET", "/", "Accept-Encoding", "br", "If-None-Match", etag), http.StatusNotModified, "ETag", etag)
	wantResponse(t, request(t, "GET", "/", "Accept-Encoding", "gzip", "If-None-Match", etag), http.StatusOK)
}

func TestRanges(t *testing.T) {
	wantResponse(t, request(t, "GET", "/", "Accept-Encoding", "br", "Range", "bytes=0-3"),
		http.StatusPartialContent, "Content-Encoding", "br", "Content-Length", "4")
	wantResponse(t, request(t, "GET", "/", "Accept-Encoding", "br", "Range", "bytes=9999-"),
		http.StatusRequestedRangeNotSatisfiable, "Content-Encoding", "")
}

func TestSeveralRangesOfACompressedFileGiveAllOfIt(t *testing.T) {
	for coding, suffix := range map[string]string{"gzip": ".gz", "br": ".br"} {
		w := request(t, "GET", "/", "Accept-Encoding", coding, "Range", "bytes=0-3, 8-9")
		wantResponse(t, w, http.StatusOK, "Content-Encoding", coding, "Content-Type", "text/html; charset=utf-8")
		if w.Body.String() != string(builtSite(t)["site/index.html"+suffix].Data) {
			t.Errorf("the body is not the whole %s copy", coding)
		}
	}
}

func TestSeveralRangesOfAPlainFile(t *testing.T) {
	w := request(t, "GET", "/", "Range", "bytes=2-8, 22-26")
	wantResponse(t, w, http.StatusPartialContent, "Content-Encoding", "")
	_, parameters, err := mime.ParseMediaType(w.Header().Get("Content-Type"))
	if err != nil {
		t.Fatal(err)
	}
	parts := multipart.NewReader(w.Body, parameters["boundary"])
	for _, want := range []string{"doctype", "Tutor"} {
		part, err := parts.NextPart()
		if err != nil {
			t.Fatal(err)
		}
		got, err := io.ReadAll(part)
		if err != nil || string(got) != want {
			t.Errorf("got the part %q, %v; want %q", got, err, want)
		}
	}
}

func TestHeadSendsOnlyHeaders(t *testing.T) {
	w := request(t, "HEAD", "/")
	wantResponse(t, w, http.StatusOK, "Content-Length", strconv.Itoa(len(plainFiles["index.html"])))
	if w.Body.Len() > 0 {
		t.Errorf("HEAD sent the body %q", w.Body)
	}
}

func TestOtherMethodsAreRefused(t *testing.T) {
	for _, method := range []string{"POST", "PUT", "DELETE", "PATCH", "OPTIONS", "TRACE"} {
		wantResponse(t, request(t, method, "/"), http.StatusMethodNotAllowed, "Allow", "GET, HEAD")
	}
}

func TestUnknownPaths(t *testing.T) {
	for _, path := range []string{"/missing", "/assets/", "/assets/old.wasm", "/index.html.gz", "/../go.mod", "/site/index.html"} {
		wantResponse(t, request(t, "GET", path), http.StatusNotFound, "Cache-Control", "")
	}
}

func TestPolicyIsStrictButAllowsFraming(t *testing.T) {
	for _, path := range []string{"/", "/missing"} {
		header := request(t, "GET", path).Header()
		csp := header.Get("Content-Security-Policy")
		if !strings.HasPrefix(csp, "default-src 'none'") || strings.Contains(csp, "'unsafe-") {
			t.Errorf("%s: the policy is not strict: %q", path, csp)
		}
		if strings.Contains(csp, "frame-ancestors") || header.Get("X-Frame-Options") != "" {
			t.Errorf("%s: framing is forbidden", path)
		}
		if header.Get("X-Content-Type-Options") != "nosniff" {
			t.Errorf("%s: browsers may guess the content type", path)
		}
	}
}
