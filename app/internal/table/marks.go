package table

import (
	"slices"
	"strings"
)

// The values of Choice.Marks.
const (
	asThousands = "thousands"
	asDecimal   = "decimal"
)

// inDoubt reports whether a value such as 4.500 or 1,234 could be a whole number or a decimal.
func (e entry) inDoubt() bool {
	return len(e.value) <= len("123.456") && (grouped(e.value, ".") || grouped(e.value, ","))
}

// settleMarks rewrites the values in doubt, as the learner chose or as a table with semicolons suggests.
func (r *reader) settleMarks() {
	marks := r.choice.Marks
	if marks != "" && marks != asThousands && marks != asDecimal {
		r.note(shown(marks) + " is no way to read points and commas, so the likeliest is used.")
		marks = ""
	}
	at := slices.IndexFunc(r.entries, entry.inDoubt)
	if at < 0 {
		return
	}
	if marks == "" {
		marks = r.likeliestPoints()
	}
	if marks == "" {
		return
	}
	typed, other := r.entries[at].value, asThousands
	if marks == asThousands {
		other = asDecimal
	}
	for i, e := range r.entries {
		if e.inDoubt() {
			r.entries[i].value = readAs(marks, e.value)
		}
	}
	r.note(typed + " is read as " + briefAs(marks, typed) + ".")
	r.offerMarks(other, typed)
}

// likeliestPoints judges the point of 4.500 beside 900. It returns "" where nothing suggests thousands.
func (r *reader) likeliestPoints() string {
	pointed, longestWhole, decimalComma := false, 0, false
	for _, e := range r.entries {
		switch {
		case e.inDoubt() && strings.Contains(e.value, "."):
			pointed = true
		case e.inDoubt(), strings.Contains(e.value, "."):
			return ""
		case allDigits(e.value):
			longestWhole = max(longestWhole, len(e.value))
		default:
			decimalComma = decimalComma || strings.Contains(e.value, ",")
		}
	}
	switch {
	case !pointed:
		return ""
	case r.semicolons && (longestWhole == 2 || longestWhole == 3 || decimalComma):
		return asThousands // where semicolons divide cells, the decimal mark is a comma
	case r.semicolons || longestWhole == 3:
		return asDecimal
	}
	return ""
}

func (r *reader) offerMarks(marks, typed string) {
	r.options.Offer = &Offer{"Read " + typed + " as " + briefAs(marks, typed), Choice{Marks: marks}}
}

// readAs writes a value in doubt so that it is in none.
func readAs(marks, value string) string {
	at := strings.IndexAny(value, ".,")
	if marks == asThousands {
		return value[:at] + value[at+1:]
	}
	return value[:at] + "." + value[at+1:]
}

// briefAs is readAs for a sentence, where 4.5 is plainer than 4.500.
func briefAs(marks, value string) string {
	if marks == asThousands {
		return readAs(marks, value)
	}
	return strings.TrimSuffix(strings.TrimRight(readAs(marks, value), "0"), ".")
}
