package table

import "slices"

// withoutProse keeps the entries of a sentence such as "Let P(a) = 0.5 and P(b) = 0.5".
func withoutProse(cells []cell) []cell {
	if count(cells, func(c cell) bool { return c.outcome }) < 2 {
		return cells
	}
	var kept []cell
	for i, c := range cells {
		hasValue := i+1 < len(cells) && cells[i+1].isValue()
		if c.outcome || c.equated || isNumber(c) || hasValue {
			kept = append(kept, c)
		}
	}
	return kept
}

// unchained turns "a = b = 0.25" into "a = 0.25, b = 0.25".
func unchained(cells []cell) []cell {
	if !slices.ContainsFunc(cells, func(c cell) bool { return c.equated && c.key }) {
		return cells
	}
	var backwards []cell
	var value *cell // what the chain that is being followed ends in
	for i, c := range slices.Backward(cells) {
		if value != nil && c.key && cells[i+1].key {
			backwards = append(backwards, *value)
		}
		backwards = append(backwards, c)
		switch {
		case !c.equated:
			value = nil
		case c.isValue():
			value = &cells[i]
		}
	}
	slices.Reverse(backwards)
	return backwards
}
