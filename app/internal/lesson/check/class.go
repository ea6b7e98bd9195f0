package check

import (
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/source"
	"huffman-tutor/app/internal/table"
	"huffman-tutor/app/internal/verdict"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
)

// mostStudents is how many answers are judged at once.
const mostStudents = 1000

// A class is several students' answers for one input, each with its verdict.
type class struct {
	*coding.Run
	typed    string
	students []*check
	notice   string
	opened   *check // the student whose diagnosis is on show, or nil
}

// alphabet finds symbols in all the ways that one answer may write them.
func alphabet(in *source.Input, paced pace.Pace) (table.Alphabet, error) {
	symbols, err := newDirectory(in, nil, paced)
	return table.Alphabet{Size: len(in.Symbols), Weight: func(typed string) string {
		for _, spelling := range []string{typed, strings.ToUpper(typed), strings.ToLower(typed)} {
			symbol, known := symbols.symbols[spelling]
			if known {
				return in.Exact(in.Weights[symbol])
			}
		}
		return view.When(in.HasEnd() && namesEnd(typed), "1")
	}}, err
}

// openClass returns nil unless the text holds several answers.
func openClass(setup lesson.Setup, typed string) (*class, error) {
	symbols, err := alphabet(setup.Run.Input, setup.Pace)
	if err != nil {
		return nil, err
	}
	students, notices, err := table.ReadClass(typed, symbols, setup.Pace)
	if students == nil {
		return nil, err
	}
	c := &class{Run: setup.Run, typed: typed}
	found := view.Sentence("Found {} answers. Each is judged apart, as one student’s code for this input.", len(students))
	if len(students) > mostStudents {
		found = view.Sentence("Found {} answers. Only the first {} are judged: paste the rest apart.",
			len(students), mostStudents)
	}
	c.notice = strings.Join(append([]string{found}, notices...), " ")
	for i, student := range students[:min(len(students), mostStudents)] {
		if err := c.add(setup, student, i+1); err != nil {
			return nil, err
		}
	}
	if c.opened != nil {
		err = c.opened.explain(setup.Pace)
	}
	return c, err
}

func (c *class) add(setup lesson.Setup, student table.Student, number int) error {
	if err := setup.Pace("Judging the answers", number, mostStudents); err != nil {
		return err
	}
	a, err := matched(c.Input, student, setup.Pace)
	if err != nil {
		return err
	}
	if a.problem == "" && !a.complete() {
		a.problem = "No codes were found."
	}
	a.typed = c.typed
	one := newCheck(setup, a)
	one.name = words.Shorten(student.Name, 80)
	if one.name == "" {
		one.name = "Answer " + strconv.Itoa(number)
	}
	c.students = append(c.students, one)
	if setup.Link.Get(studentKey) == strconv.Itoa(number) {
		c.opened = one
	}
	return one.judge(setup.Pace)
}

func (c *class) Timeline() lesson.Timeline { return lesson.Timeline{Still: true} }

func (c *class) Frame(at lesson.Moment, screen *view.Screen) lesson.Frame {
	if c.opened != nil {
		return c.opened.Frame(at, screen)
	}
	rows := make(g.Group, len(c.students))
	for i, student := range c.students {
		rows[i] = student.row(i + 1)
	}
	return lesson.Frame{
		Picture: beside(c.Run, answer{typed: c.typed}, h.Ul(h.Class("class"), view.Hook("class"), rows)),
		Say:     c.tally(), Why: g.Text("Choose a name to see that answer’s tree and the reason for its verdict."),
		Notice: c.notice, Offer: c.offer(), Codes: view.Codes{Hidden: true},
	}
}

func (c *class) offer() *link.Offer {
	for _, student := range c.students {
		if student.offer != nil {
			return student.offer
		}
	}
	return nil
}

func (c *class) tally() g.Node {
	counts := map[string]int{}
	for _, student := range c.students {
		counts[student.verdict.Kind]++
	}
	valid, unread := counts[verdict.Huffman], counts[""]
	return view.Say("{} of {} answers {}.{}", view.Strong(valid), len(c.students),
		words.Pick(valid, "is a valid Huffman code", "are valid Huffman codes"),
		view.When(unread > 0, view.Sentence(" {} could not be judged.", unread)))
}

// row is a student's line in the list.
func (c *check) row(number int) g.Node {
	opens := view.Set(studentKey, strconv.Itoa(number), betterKey, "")
	return h.Li(view.Link(c.name, opens), c.ruling(), g.If(c.remark() != "", h.Small(g.Text(c.remark()))))
}

// remark is what keeps an answer from a verdict, and what was assumed about it.
func (c *check) remark() string { return strings.TrimSpace(c.problem + " " + c.notice()) }

// whose says, for one of a class, whose answer is on show, and leads back to the list.
func (c *check) whose() g.Node {
	back := view.Link("All answers", view.Set(studentKey, "", betterKey, ""))
	return g.If(c.name != "", h.P(h.Class("whose"), back, h.Strong(g.Text(c.name))))
}
