package classwork

import (
	"strconv"
	"strings"
	"unicode"
)

// ReadNames reads one name a line. A name that stands again, in any case or spacing, goes among the repeats.
func ReadNames(list string) (names, repeats []string) {
	seen := map[string]int{}
	for line := range strings.FieldsFuncSeq(list, endsLine) {
		name := strings.Join(strings.FieldsFunc(line, isBlank), " ")
		folded := Fold(name)
		if folded == "" {
			continue
		}
		seen[folded]++
		switch seen[folded] {
		case 1:
			names = append(names, name)
		case 2:
			repeats = append(repeats, name)
		}
	}
	return names, repeats
}

func endsLine(r rune) bool { return strings.ContainsRune("\n\r\u2028\u2029", r) }

func isBlank(r rune) bool { return unicode.IsSpace(r) || unicode.IsControl(r) }

// Versions returns the names of sheets that are for nobody in particular.
func Versions(count int) []string {
	names := make([]string, count)
	for i := range names {
		names[i] = Version(i + 1)
	}
	return names
}

// Version names the sheet of a number from 1.
func Version(number int) string { return "Version " + strconv.Itoa(number) }
