package table

import "strings"

// A list is a run of symbols or of values somewhere in a program, a formula or a sentence.
type list struct {
	items []cell
	// label holds the words before it on its line.
	label string
	// assigned is true after = or :, and enclosed in brackets. A short list is written as a range or a string.
	assigned, enclosed, short bool
	// alone is true if nothing else is on its line, or if it leads the line as in "A-E: …".
	alone bool
}

// A tokenRun is the tokens from some place on.
type tokenRun []token

// at returns a token. Past the end, every token is a full stop.
func (t tokenRun) at(i int) token {
	if i < 0 || i >= len(t) {
		return token{sign: '.'}
	}
	return t[i]
}

// A stray is a number outside the lists.
type stray struct {
	cell
	inProse bool // as in "Exercise 3" or "a text of 100 letters"
}

// A text with more lists or strays than this is in some other layout.
const mostLists, mostStrays = 12, 6

// findLists returns the lists among the tokens, and the numbers that are in none.
func (r *reader) findLists(t tokenRun) (lists []list, strays []stray) {
	var label []string
	for i := 0; i < len(t); {
		if len(lists) > mostLists || len(strays) > mostStrays {
			return nil, nil
		}
		l, used := r.listAt(t, i)
		if len(l.items) > 1 {
			l.label, label = strings.Join(label, " "), nil
			l.assigned = t.at(i-1).sign == '=' || t.at(i-1).sign == ':'
			leads := l.short && !t[i].isNumber() && t.at(i+used).sign == ':'
			l.alone = (i == 0 || t[i-1].sign == '\n') && (leads || t.at(i+used).sign == '\n')
			lists = append(lists, l)
			i += used
			continue
		}
		switch {
		case t[i].isNumber():
			before, after := t.at(i-1), t.at(i+1)
			inProse := among(titleWords, before.text) || after.isItem() && isWord(after.cell)
			strays = append(strays, stray{t[i].cell, inProse})
		case t[i].isItem():
			label = append(label, t[i].text)
		case t[i].sign == '\n' && t.at(i+1).isItem() && !t.at(i+1).isNumber():
			label = nil
		}
		i++
	}
	return lists, strays
}

// listAt reads the list that starts at a token, if one does, and returns how many tokens it has.
func (r *reader) listAt(t tokenRun, i int) (l list, used int) {
	first, before := t[i], t.at(i-1)
	l.items, used = r.shorthand(t[i:])
	switch {
	case l.items != nil:
		l.short = true
	case first.sign == '(':
		l.items, used = bracketed(t[i:])
		l.enclosed = true
		used += divide(l.items, t[i+used:])
	case first.quoted && (before.sign == '=' || before.sign == '(') && t.at(i+1).sign != ',' && t.at(i+1).sign != ':':
		l.items, used = spelt(first.cell, strings.HasPrefix(t.at(i+2).text, "split")), 1
		l.short = true
	case first.isNumber():
		l.items, used = numberRun(t[i:], i == 0 || before.sign == '\n')
	case first.isItem() && !first.isAnd():
		l.items, used = symbolRun(t[i:])
	}
	l.items = r.withoutDots(l.items)
	return l, used
}

// bracketed reads a list in brackets that holds no other.
func bracketed(t tokenRun) (items []cell, used int) {
	for i := 1; i < len(t); i++ {
		switch {
		case t[i].sign == ')':
			return splitCommas(items), i + 1
		case t[i].sign == '…':
			items = append(items, cell{text: "…", line: t[i].line})
		case t[i].isItem() && t[i-1].isItem() && !t[i].quoted && (isWord(t[i].cell) || isWord(t[i-1].cell)):
			return nil, 0 // a remark, such as (in percent)
		case t[i].text == "-" && !t[i].quoted && t[i-1].isNumber():
			return nil, 0 // an entry, such as 1 - 5
		case t[i].isItem():
			items = append(items, t[i].cell)
		case !strings.ContainsRune(",;\n", t[i].sign):
			return nil, 0
		}
	}
	return nil, 0
}

// divide applies the divisor of [4 3 1]/8 to the items, and returns how many tokens it has.
func divide(items []cell, t tokenRun) (used int) {
	divisor := ""
	for used < 3 && (t.at(used).isItem() || t.at(used).sign == '.') && !numeric(strings.TrimPrefix(divisor, "/")) {
		divisor += t.at(used).text
		used++
	}
	if !strings.HasPrefix(divisor, "/") || !numeric(divisor[1:]) {
		return 0
	}
	for i := range items {
		items[i].text += divisor
	}
	return used
}

// numberRun reads numbers with no brackets around them. Only a run that starts a line, or a comma, goes on to the next.
func numberRun(t tokenRun, startsLine bool) (items []cell, used int) {
	for i, next := range t {
		switch {
		case next.isNumber():
			items, used = append(items, next.cell), i+1
		case next.sign == '…':
			items, used = append(items, cell{text: "…", line: next.line}), i+1
		case next.sign == '\n' && (startsLine || t.at(i-1).sign == ','):
		case next.sign != ',' && next.sign != ';' && !next.isAnd():
			return splitCommas(items), used
		}
	}
	return splitCommas(items), used
}

// symbolRun reads symbols with no brackets around them: "a b c" or "sun, rain and fog".
func symbolRun(t tokenRun) (items []cell, used int) {
	wordy := func(t token) bool { return !t.quoted && isWord(t.cell) }
	items, used = []cell{t[0].cell}, 1
	joined, last := false, false
	for i := 1; i < len(t); i++ {
		next := t[i]
		named := t.at(i+1).sign == '=' || t.at(i+1).sign == '('
		switch {
		case next.sign == ',', next.sign == '\n' && joined:
			joined = true
		case next.isAnd():
			joined, last = true, true
		case next.sign == '…':
			items = append(items, cell{text: "…", line: next.line})
		case !next.isItem() || next.isNumber() || named || wordy(next) != wordy(t[0]) || wordy(next) && !joined:
			return items, used
		case last:
			return append(items, next.cell), i + 1
		default:
			items, used, joined = append(items, next.cell), i+1, false
		}
	}
	return items, used
}
