package app

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/source"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
)

func (m *Model) messages(frame lesson.Frame) g.Node {
	problem := cmp.Or(m.shown.problem, frame.Problem)
	notices := slices.Concat(m.notices, m.shown.notices, []string{m.shown.ruleNotice, frame.Notice})
	if m.standalone() {
		problem, notices = frame.Problem, append(slices.Clone(m.notices), frame.Notice)
	}
	if m.refusal != nil {
		problem = m.refusal.Error()
	}
	notice := strings.Join(slices.DeleteFunc(notices, func(text string) bool { return text == "" }), " ")
	return g.Group{
		h.P(h.Class("error"), view.Hook("error"), h.Role("alert"), g.Text(problem)),
		h.P(h.Class("notice"), view.Hook("notice"), h.Role("status"), g.Text(notice)),
		h.Div(h.Class("details"), m.ruleRemark(), m.details()),
	}
}

// details holds the controls of a file.
func (m *Model) details() g.Node {
	if m.file == nil || m.file != m.shown.file {
		return nil
	}
	options := make([]view.Option, len(source.Encodings))
	for i, encoding := range source.Encodings {
		options[i] = view.Option{Value: encoding.Label, Text: encoding.Title}
	}
	return g.Group{
		view.Setting("Read as", "encoding", cmp.Or(m.wanted.Get("encoding"), m.shown.decoded.Encoding), options),
		g.If(m.shown.decoded.CRLF, view.Switch("Read CRLF as LF", "lf", m.wanted.Has("lf"))),
	}
}

// progress shows work that has lasted long enough to notice.
func (m *Model) progress() g.Node {
	const noticeable = 80 * time.Millisecond
	task, bar := "Reading "+words.Shorten(m.arriving.title, 24), g.Node(nil)
	if j := m.job; j != nil && time.Since(j.started) > noticeable {
		task, bar = j.progress.task, g.Group{h.Max(strconv.Itoa(j.progress.total)), h.Value(strconv.Itoa(j.progress.done))}
	} else if m.arriving == noArrival {
		return g.Attr("hidden")
	}
	return g.Group{h.Label(h.Span(g.Text(task)), h.Progress(view.Hook("progress"), bar)), view.Button("Cancel", view.Hook("cancel"), view.Do("cancel", ""))}
}
