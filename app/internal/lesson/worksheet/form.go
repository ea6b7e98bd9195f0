package worksheet

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/classwork"
	"huffman-tutor/app/internal/problem"
	"huffman-tutor/app/internal/view"
)

// form is where the set and the class are chosen.
func (s *scene) form() g.Node {
	return h.Div(h.Class("class-form"),
		h.H2(g.Text("Problems")),
		textSetting("Set", seedKey, classwork.DefaultSeed, view.Bind(seedKey, s.link.Get(seedKey))),
		view.Setting("Level", levelKey, strconv.Itoa(s.set.Level), problem.Levels),
		view.Setting("Problems a sheet", countKey, strconv.Itoa(s.set.Count), counts()),
		h.Div(h.Class("presets"), h.Role("group"), h.Aria("label", "Topics"), g.Map(problem.Topics, s.topicButton)),
		h.H2(g.Text("Class")),
		h.Textarea(h.ID(namesKey), h.Aria("label", "Names, one a line"),
			h.Placeholder("Paste the names, one a line. They stay in this browser."), s.classField(namesKey)),
		g.If(!s.named || s.refusal != "",
			textSetting("Or a number of versions", versionsKey, "1", s.classField(versionsKey))))
}

func textSetting(label, id, usual string, binding g.Node) g.Node {
	field := h.Input(h.Type("text"), h.ID(id), h.Placeholder(usual), binding)
	return h.Label(h.Class("setting"), h.Span(g.Text(label)), field)
}

func (s *scene) classField(key string) g.Node {
	return g.Group{view.OnInput(typeClass, key), view.Holds(s.field(key)), view.Verbatim()}
}

func counts() []view.Option {
	options := make([]view.Option, classwork.MostProblems)
	for i := range options {
		options[i] = view.Option{Value: strconv.Itoa(i + 1), Text: strconv.Itoa(i + 1)}
	}
	return options
}

// topicButton turns a topic on or off. Mixed topics is on while no other is.
func (s *scene) topicButton(option view.Option) g.Node {
	kind := problem.Kind(option.Value)
	on := slices.Contains(s.set.Topics, kind) || kind == problem.Mixed && s.set.Topics == nil
	return view.Button(option.Text, view.Pressed(on), view.Set(topicKey, problem.ListKinds(s.toggled(kind))))
}

// toggled keeps the topics in the buttons' order, so that the order of the clicks does not change the problems.
func (s *scene) toggled(kind problem.Kind) (topics []problem.Kind) {
	if kind == problem.Mixed {
		return nil
	}
	for _, option := range problem.Topics {
		topic := problem.Kind(option.Value)
		if slices.Contains(s.set.Topics, topic) != (topic == kind) {
			topics = append(topics, topic)
		}
	}
	return topics
}
