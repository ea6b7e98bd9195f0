package table

import (
	"slices"
	"strings"
)

// A row is a line that holds cells. It is never empty.
type row struct {
	cells []cell
	text  string
}

func (w row) line() int { return w.cells[0].line }

// rows cuts the text into cells, leaving out blank lines, rules and comments.
func (r *reader) rows(text string) (rows []row) {
	if isLaTeX(text) {
		text = withoutLaTeX(text)
	}
	delimiter, number, keyed := r.delimiter(text), 0, false
	r.semicolons = delimiter == ";"
	marked := false // whether a value so far has had a footnote
	for line := range strings.SplitSeq(text, "\n") {
		number++
		if !r.working() || len(rows) > 4*MostSymbols {
			r.stop(errTooMany)
			return nil
		}
		r.done += len(line) / 2
		if marked && isFootnote(line) {
			r.skip(number, line)
			continue
		}
		cells := r.cells(line, delimiter)
		for i := range cells {
			cells[i].line, keyed = number, keyed || cells[i].key
			marked = marked || withoutFootnote(cells[i].text) != cells[i].text
		}
		kept := uncommented(cells)
		if len(kept) > 0 {
			rows = append(rows, row{kept, line})
			r.skipRemark(cells[len(kept):])
		} else if len(cells) > 0 {
			r.skip(number, line)
		}
	}
	for _, w := range rows {
		for i, c := range w.cells {
			if c.blank && keyed {
				w.cells[i].text = " "
			}
		}
	}
	return rows
}

func (r *reader) cells(line, delimiter string) []cell {
	bare := trim(line)
	drawsRule := func(r rune) bool { return strings.ContainsRune("-=+|:_`~ \t", r) || r >= '─' && r <= '╿' }
	rule := strings.TrimFunc(bare, drawsRule) == ""
	if rule && len(bare) > 2 && !strings.ContainsAny(bare[1:2], " \t") || rule && strings.Contains(bare, "--") ||
		strings.HasPrefix(bare, "```") || len(bare) == 5 && strings.HasPrefix(bare, "sep=") && !isDigit(bare[4]) {
		return nil
	}
	if delimiter != "" {
		cells := r.split(line, delimiter)
		if len(cells) > 1 || len(cells) == 1 && delimiter == "|" && strings.Count(bare, "|") > 1 {
			return cells
		}
		if len(cells) == 0 {
			return nil
		}
		if len(cells) == 1 && numeric(cells[0].text) && strings.HasPrefix(line, delimiter+cells[0].text) {
			return cells // the symbol's cell is empty
		}
	}
	cells := unchained(withoutProse(r.scan(r.unwrapped(withoutSlashes(line)))))
	if len(cells) == 0 && strings.Trim(bare, "{}[](),; ") != "" && !strings.ContainsAny(bare, "{[") ||
		len(bare) == 1 && strings.ContainsAny(bare, ",;") {
		return []cell{{text: bare}}
	}
	if n := len(cells); n > 1 && allDigits(cells[0].text) && (n > 2 || !cells[1].isValue()) {
		mark := strings.TrimPrefix(bare, cells[0].text)
		if strings.HasPrefix(mark, ". ") || strings.HasPrefix(mark, ") ") {
			return r.scan(mark[2:]) // an item of a numbered list
		}
	}
	return cells
}

// withoutSlashes puts commas in "n 1 / o 01", where slashes divide pairs and make no fractions.
func withoutSlashes(line string) string {
	if !strings.Contains(line, " / ") {
		return line
	}
	for pair := range strings.SplitSeq(line, " / ") {
		fields := strings.Fields(pair)
		if len(fields) != 2 || numeric(fields[0]) || !numeric(fields[1]) {
			return line
		}
	}
	return strings.ReplaceAll(line, " / ", ", ")
}

// unwrapped drops what a program puts before its data: "freq = {", "Counter({" or "map[".
func (r *reader) unwrapped(line string) string {
	at := strings.IndexAny(line, "{[(")
	if _, quoted := unquote(line); at < max(2, quoted) || at > 80 {
		return line
	}
	name, rest := line[:at], trim(line[at:])
	if strings.HasSuffix(name, " c") && strings.ContainsAny(name, "<=") && strings.Contains(rest, "=") {
		return rest // R's c(a = 5, b = 2)
	}
	opens := name == "map" || rest == "[" || rest[0] == '{' ||
		len(rest) > 1 && strings.ContainsAny(rest[1:2], "{[(") || strings.HasPrefix(rest, "(<class")
	cells := r.scan(name)
	if !opens || len(cells) == 0 || slices.ContainsFunc(cells, cell.isValue) ||
		strings.Count(name, `"`)%2+strings.Count(name, "'")%2 > 0 ||
		strings.HasSuffix(name, " ") && !cells[len(cells)-1].key {
		return line
	}
	if _, data, found := strings.Cut(rest, "'>, "); found && rest[0] == '(' {
		return data // a defaultdict
	}
	return rest
}

// uncommented cuts off a comment, and the line that pandas ends with.
func uncommented(cells []cell) []cell {
	for i, c := range cells {
		marker := c.text == "//" || strings.Trim(c.text, "#") == "" && c.text != "" || c.text == "%" && i == 0
		switch {
		case c.quoted || i+1 == len(cells) || cells[i+1].isValue():
		case c.text == "dtype" && c.key:
			return nil
		case marker && !c.key && (i == 0 && !heading(cells[1].text) || i > 1 && cells[i-1].isValue()):
			return cells[:i]
		}
	}
	return cells
}

// delimiter returns what most lines with numbers are divided by, if anything.
func (r *reader) delimiter(text string) string {
	for _, delimiter := range []string{"\t", "|", "│", "┃", "║", "&", ";", ","} {
		lines, votes := 0, 0
		for line := range strings.SplitSeq(text[:min(len(text), 1<<14)], "\n") {
			if strings.ContainsAny(line, "0123456789"+vulgarSigns) && lines < 40 {
				if r.divides(delimiter, line) {
					votes++
				} else if lines == 0 && votes == 0 && !strings.Contains(line, delimiter) &&
					among(titleWords, trim(line)) {
					continue
				}
				lines++
			}
		}
		if 2*votes > lines {
			return delimiter
		}
	}
	return ""
}

// divides reports whether the delimiter leaves a number alone in a cell, and no cell that needs more cutting.
func (r *reader) divides(delimiter, line string) bool {
	if !strings.Contains(line, delimiter) {
		return false
	}
	cells, found := r.split(line, delimiter), false
	for i, c := range cells {
		if _, problem := readNumber(withoutFootnote(c.text), ","); problem == "" {
			found = true
		} else if parts := r.scan(c.text); !c.quoted && (len(parts) > 1 && slices.ContainsFunc(parts, cell.isValue) ||
			len(parts) == 1 && parts[0].key || i == 0 && len(c.text) > 1 && strings.ContainsAny(c.text[:1], "{[(") ||
			c.text == "=" && i == 1) {
			return false
		}
	}
	return found && len(cells) > 1
}

func isLaTeX(text string) bool {
	for line := range strings.SplitSeq(text, "\n") {
		line = trim(line)
		if strings.Contains(line, "&") && (strings.HasSuffix(line, `\\`) || strings.HasSuffix(line, `\hline`)) {
			return true
		}
	}
	return false
}

// withoutLaTeX leaves only the cells of a tabular, on the lines they were on.
func withoutLaTeX(text string) string {
	lines := strings.Split(text, "\n")
	plain := strings.NewReplacer(
		`\\`, "", `\hline`, "", `\toprule`, "", `\midrule`, "", `\bottomrule`, "", `\centering`, "",
		`\frac{`, "", `\dfrac{`, "", `\tfrac{`, "", "}{", "/",
		`\textbf{`, "", `\texttt{`, "", `\text{`, "", `\textvisiblespace`, "␣",
		`\%`, "%", `\&`, `"&"`, `\#`, "#", `\_`, "_", `\$`, "$", `\{`, "{", `\}`, "}", "$", "", "{", "", "}", "")
	for i, line := range lines {
		lines[i] = plain.Replace(line)
		if strings.HasPrefix(trim(lines[i]), `\`) && !strings.Contains(line, "&") {
			lines[i] = ""
		}
	}
	return strings.Join(lines, "\n")
}
