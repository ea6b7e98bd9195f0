package source

import "slices"

// Legacy starts a streaming decoder for an encoding, as the browser's TextDecoder does.
// It returns nil if the browser lacks that encoding.
type Legacy func(encoding string) func(chunk string, last bool) string

// An Encoding is one way to read a file.
type Encoding struct{ Label, Title string }

// Encodings lists what Decode can read: the encodings of the WHATWG standard, UTF-32 and bytes.
var Encodings = []Encoding{
	{"utf-8", "UTF-8"},
	{"utf-16le", "UTF-16 LE"},
	{"utf-16be", "UTF-16 BE"},
	{"utf-32le", "UTF-32 LE"},
	{"utf-32be", "UTF-32 BE"},
	{"windows-1252", "Windows-1252 (Western)"},
	{"iso-8859-15", "ISO 8859-15 (Western)"},
	{"macintosh", "Mac Roman"},
	{"windows-1250", "Windows-1250 (Central European)"},
	{"iso-8859-2", "ISO 8859-2 (Central European)"},
	{"iso-8859-3", "ISO 8859-3 (South European)"},
	{"iso-8859-16", "ISO 8859-16 (Romanian)"},
	{"windows-1257", "Windows-1257 (Baltic)"},
	{"iso-8859-4", "ISO 8859-4 (Baltic)"},
	{"iso-8859-13", "ISO 8859-13 (Baltic)"},
	{"iso-8859-10", "ISO 8859-10 (Nordic)"},
	{"iso-8859-14", "ISO 8859-14 (Celtic)"},
	{"windows-1251", "Windows-1251 (Cyrillic)"},
	{"koi8-r", "KOI8-R (Russian)"},
	{"koi8-u", "KOI8-U (Ukrainian)"},
	{"iso-8859-5", "ISO 8859-5 (Cyrillic)"},
	{"ibm866", "DOS 866 (Cyrillic)"},
	{"x-mac-cyrillic", "Mac Cyrillic"},
	{"windows-1253", "Windows-1253 (Greek)"},
	{"iso-8859-7", "ISO 8859-7 (Greek)"},
	{"windows-1254", "Windows-1254 (Turkish)"},
	{"windows-1255", "Windows-1255 (Hebrew)"},
	{"iso-8859-8", "ISO 8859-8 (Hebrew, visual)"},
	{"iso-8859-8-i", "ISO 8859-8-I (Hebrew, logical)"},
	{"windows-1256", "Windows-1256 (Arabic)"},
	{"iso-8859-6", "ISO 8859-6 (Arabic)"},
	{"windows-874", "Windows-874 (Thai)"},
	{"windows-1258", "Windows-1258 (Vietnamese)"},
	{"gbk", "GBK (Simplified Chinese)"},
	{"gb18030", "GB 18030 (Simplified Chinese)"},
	{"big5", "Big5 (Traditional Chinese)"},
	{"shift_jis", "Shift JIS (Japanese)"},
	{"euc-jp", "EUC-JP (Japanese)"},
	{"iso-2022-jp", "ISO-2022-JP (Japanese)"},
	{"euc-kr", "EUC-KR (Korean)"},
	{"x-user-defined", "User-defined"},
	{"bytes", "Bytes"},
}

// DropMissingEncodings takes from Encodings those that the browser lacks. The page calls it once, as it starts.
func DropMissingEncodings(legacy Legacy) {
	Encodings = slices.DeleteFunc(slices.Clone(Encodings), func(e Encoding) bool {
		return e.Label != "bytes" && decoderFor(e.Label, legacy) == nil
	})
}

func titleOf(label string) string {
	for _, encoding := range Encodings {
		if encoding.Label == label {
			return encoding.Title
		}
	}
	return ""
}
