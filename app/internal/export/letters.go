package export

import "strings"

// t1Letters lists the letters that pdflatex sets in its font encoding T1, as the first and the last of each range.
// Those of Latin-1 that need no T1 are left out.
const t1Letters = "ÐÐÞÞððþþ" + "ĀĥĨķĹľŁňŊťŨž" + "ǄǔǢǣǦǫǰǰǴǵȘțȲȳȷȷ" + "ḂḃḍḍḞḡḥḥḰḱḷḷṃṃṅṅṇṇṛṛṣṣṭṭẎẑẞẞỲỳ"

func inT1(r rune) bool {
	ends := []rune(t1Letters)
	for i := 0; i < len(ends); i += 2 {
		if ends[i] <= r && r <= ends[i+1] {
			return true
		}
	}
	return false
}

// inLatin1 reports whether r is a letter of Latin-1 that pdflatex sets in any font encoding.
func inLatin1(r rune) bool { return r >= 'À' && r <= 'ÿ' && !strings.ContainsRune("Ð×Þð÷þ", r) }

// setInT1 changes the encoding for one letter, so that the picture needs no package for it.
func setInT1(r rune) string { return `{\fontencoding{T1}\selectfont ` + string(r) + "}" }
