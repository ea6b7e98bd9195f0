package container

import (
	"errors"
	"strings"

	"huffman-tutor/codec/deflate"
)

// Detect names the format of data by its first few kilobytes: Gzip, Zlib, Zip,
// PNG or "". Raw DEFLATE has no signature; [Read] tries it.
func Detect(data string) string {
	starts := func(signature string) bool { return strings.HasPrefix(data, signature) }
	switch {
	case starts(gzipSignature):
		return Gzip
	case starts(pngSignature):
		return PNG
	case starts(localHeader), starts(directoryEnd), starts(descriptor + localHeader):
		return Zip
	case starts("x\x01"), starts("x\x9c"), starts("x\xda"): // the usual headers, which begin no text
		return Zlib
	case !isZlibHeader(data):
		return ""
	case data[1]&presetDictionary == 0 && plausible(data[2:], 4), (starts("x\xbb") || starts("x\xf9")) && !isText(data):
		return Zlib
	}
	return ""
}

// isText reports whether data begins without the control characters that make
// up a tenth of compressed data.
func isText(data string) bool {
	for _, c := range []byte(data[:min(len(data), 512)]) {
		if c < '\t' || c > '\r' && c < ' ' && c != '\x1b' {
			return false
		}
	}
	return true
}

// plausible reports whether data is likely to be a DEFLATE stream and a trailer
// of the given size. Almost any bits decode for a while under the fixed codes,
// so it takes something that chance would not produce.
func plausible(data string, trailer int) bool {
	var indexer deflate.Indexer
	s := indexer.Start(data[:min(len(data), 2048)], Limit, nil)
	for more := true; more; {
		more = indexer.Step()
	}
	exact := s.Fault == nil && (s.Bits+7)/8+trailer == len(data)
	switch {
	case isText(data):
		return exact && s.TableCount > 0
	case exact, s.TableCount > 0:
		return true
	case s.Runs[0].Kind == deflate.Stored: // its length agreed with the inverted copy
		return data[0] <= 1 && s.Size > 0
	}
	return s.Bits >= 8*64 && (s.Fault == nil || errors.Is(s.Err(), deflate.ErrTruncated))
}
