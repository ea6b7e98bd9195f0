package site

import (
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"

	"github.com/andybalholm/brotli"
)

// brotliWindow is the base-2 logarithm of how far back a repeat may lie. It is the most that browsers take.
const brotliWindow = 24

// Compression says how hard to compress.
type Compression struct {
	Gzip, Brotli int    // levels
	Cache        string // a folder that keeps brotli's results between builds, or ""
}

// Fastest suits a build that is about to be thrown away.
func Fastest() Compression {
	return Compression{Gzip: gzip.BestSpeed, Brotli: 2}
}

// Smallest suits a release. Brotli takes many seconds at this level, hence the cache.
func Smallest(cache string) Compression {
	return Compression{Gzip: gzip.BestCompression, Brotli: brotli.BestCompression, Cache: cache}
}

// Variants returns NAME.gz and NAME.br for every file.
func (c Compression) Variants(files Files) (Files, error) {
	variants := Files{}
	for name, content := range files {
		gz, gzErr := c.gzip(content)
		br, brErr := c.cachedBrotli(content)
		if err := errors.Join(gzErr, brErr); err != nil {
			return nil, fmt.Errorf("compressing %s: %w", name, err)
		}
		variants[name+".gz"], variants[name+".br"] = gz, br
	}
	return variants, nil
}

func (c Compression) gzip(content []byte) ([]byte, error) {
	var packed bytes.Buffer
	w, err := gzip.NewWriterLevel(&packed, c.Gzip)
	if err != nil {
		return nil, err
	}
	err = writeAndClose(w, content)
	return packed.Bytes(), err
}

func (c Compression) brotli(content []byte) ([]byte, error) {
	var packed bytes.Buffer
	options := brotli.WriterOptions{Quality: c.Brotli, LGWin: brotliWindow}
	err := writeAndClose(brotli.NewWriterOptions(&packed, options), content)
	return packed.Bytes(), err
}

func (c Compression) cachedBrotli(content []byte) ([]byte, error) {
	if c.Cache == "" {
		return c.brotli(content)
	}
	file := filepath.Join(c.Cache, fmt.Sprintf("%s.%d.%d.br", digest(content), c.Brotli, brotliWindow))
	if packed, err := os.ReadFile(file); err == nil && unpacksTo(packed, content) {
		return packed, nil
	}
	packed, err := c.brotli(content)
	if err != nil {
		return nil, err
	}
	if err := os.MkdirAll(c.Cache, 0o755); err != nil {
		return nil, err
	}
	return packed, os.WriteFile(file, packed, 0o644)
}

// unpacksTo guards against a cache entry that an interrupted build cut short.
func unpacksTo(packed, content []byte) bool {
	unpacked, err := io.ReadAll(brotli.NewReader(bytes.NewReader(packed)))
	return err == nil && bytes.Equal(unpacked, content)
}

func writeAndClose(w io.WriteCloser, content []byte) error {
	_, err := w.Write(content)
	return errors.Join(err, w.Close())
}
