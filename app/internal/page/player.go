package page

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/player"
	"huffman-tutor/app/internal/view"
)

var (
	backButtons = once(g.Group{playerButton(action.Start, "Start"), playerButton(action.Back, "Back")})
	onButtons   = once(g.Group{playerButton(action.Next, "Next"), playerButton(action.End, "End")})
)

func (v View) player() g.Node {
	timeline, step := v.Player.Timeline(), v.Player.Moment().Step
	position := view.Sentence("{} {} of {}", timeline.Noun, step, timeline.Steps)
	return g.Group{
		g.If(timeline.Still, g.Attr("hidden")), h.Role("group"), h.Aria("label", "Player"),
		backButtons, playButton(v.Player.Playing()), onButtons,
		slider(step, timeline.Steps, position),
		h.Span(h.Class("position"), g.Text(position)),
		speedMenu(v.Player.Speed()),
	}
}

// playerButton has the icon and the hook of its action's name.
func playerButton(name action.Name, label string) g.Node {
	return view.IconButton(string(name), label, view.Hook(string(name)), view.Do(name, ""))
}

func playButton(playing bool) g.Node {
	icon, title := "play", "Play"
	if playing {
		icon, title = "pause", "Pause"
	}
	return h.Button(h.Type("button"), h.ID("play"), h.Class("primary"), view.Hook("play"), view.Do(action.Play, ""),
		view.Icon(icon), h.Span(g.Text(title)))
}

func slider(step, steps int, position string) g.Node {
	value := strconv.Itoa(step)
	return h.Input(h.Type("range"), view.Hook("timeline"), h.Min("0"), h.Max(strconv.Itoa(steps)),
		h.Value(value), view.Holds(value), view.OnInput(action.Scrub, ""),
		h.Aria("label", "Step"), h.Aria("valuetext", position))
}

func speedMenu(current int) g.Node {
	options := make([]view.Option, len(player.Speeds))
	for i, speed := range player.Speeds {
		options[i] = view.Option{Value: strconv.Itoa(i), Text: speed.Title}
	}
	return view.Select(strconv.Itoa(current), options,
		view.Hook("speed"), view.OnInput(action.Speed, ""), h.Aria("label", "Speed"))
}
