package view

import (
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/link"
)

// Do makes a click on an element send the action name with arg.
func Do(name action.Name, arg string) g.Node {
	return g.Group{h.Data("do", string(name)), g.If(arg != "", h.Data("arg", arg))}
}

// Set makes a click set link keys, given with their values in turn. An empty value removes its key.
func Set(keysAndValues ...string) g.Node { return Do(action.Set, link.Of(keysAndValues...).String()) }

// OnInput makes every change to a field send the action name with arg and the field's value.
func OnInput(name action.Name, arg string) g.Node {
	return g.Group{h.Data("on", string(name)), h.Data("arg", arg)}
}

// OnEnter makes the Enter key in a field send the action name.
func OnEnter(name action.Name) g.Node { return h.Data("enter", string(name)) }

// Holds gives a field its value. The patcher applies it only when it changes, so the caret stays put.
func Holds(value string) g.Node { return h.Data("value", link.Escape(value)) }

// Bind makes a field edit a link key.
func Bind(key, value string) g.Node {
	return g.Group{OnInput(action.Type, key), Holds(value), Verbatim()}
}

// Verbatim stops the browser from correcting what is typed in a field.
func Verbatim() g.Node {
	return g.Group{h.AutoComplete("off"), g.Attr("autocapitalize", "off"),
		g.Attr("autocorrect", "off"), g.Attr("spellcheck", "false")}
}

// Hook names an element for outside scripts.
func Hook(name string) g.Node { return h.Data("testid", name) }

// Measured has the browser report an element's size, which Screen.Size then returns.
func Measured(name string) g.Node { return h.Data("measure", name) }

// Style sets inline style. It goes through the patcher, because the page's security policy bars style attributes.
func Style(declarations string) g.Node { return h.Data("style", declarations) }

// Class joins the names that are not empty.
func Class(names ...string) g.Node { return h.Class(join(names)) }

func join(names []string) string {
	var all strings.Builder
	for _, name := range names {
		if name != "" && all.Len() > 0 {
			all.WriteByte(' ')
		}
		all.WriteString(name)
	}
	return all.String()
}

// When returns name if the condition holds, and otherwise "".
func When(condition bool, name string) string {
	if condition {
		return name
	}
	return ""
}

// Button is a button with a text.
func Button(text string, more ...g.Node) g.Node {
	return h.Button(h.Type("button"), g.Group(more), g.Text(text))
}

// IconButton is a button that shows only an icon.
func IconButton(icon, label string, more ...g.Node) g.Node {
	return h.Button(h.Type("button"), h.Class("icon"), h.Aria("label", label), h.Title(label), g.Group(more), Icon(icon))
}

// Link is a button that reads as a link inside a sentence.
func Link(text string, click g.Node) g.Node { return Button(text, h.Class("link"), click) }

// Term links words to their entry in the glossary, page/terms.go.
// It is no button element, for a line may break before one of those, even after a bracket.
func Term(text, entry string) g.Node {
	return h.Span(h.Class("term"), h.Role("button"), h.TabIndex("0"), Do(action.Dialog, "term-"+entry), g.Text(text))
}

// Pressed marks a button as on or off.
func Pressed(on bool) g.Node { return h.Aria("pressed", strconv.FormatBool(on)) }

// Switch is a button that turns a link key on and off.
func Switch(text, key string, on bool) g.Node {
	return Button(text, h.ID("switch-"+key), h.Class("switch"), h.Role("switch"),
		h.Aria("checked", strconv.FormatBool(on)), Set(key, When(!on, "1")))
}

// An Option is one choice of several.
type Option = coding.Choice

// Select is a drop-down list.
func Select(current string, options []Option, more ...g.Node) g.Node {
	items := penned(func(p *pen) { // an archive's entries come by the hundred
		for _, o := range options {
			p.raw(`<option value="`).text(o.Value).raw(`"`).raw(When(o.Value == current, " selected"))
			p.raw(">").text(o.Text).raw("</option>")
		}
	})
	return h.Select(Holds(current), g.Group(more), items)
}

// Segments is a row of buttons of which one is on. click makes each button's action from its value.
func Segments(label, current string, options []Option, click func(value string) g.Node) g.Node {
	return h.Div(h.Class("segments"), h.Role("group"), h.Aria("label", label), g.Map(options, func(o Option) g.Node {
		return Button(o.Text, Pressed(o.Value == current), click(o.Value))
	}))
}

// Menu is a button that unfolds a panel.
func Menu(id, title string, content ...g.Node) g.Node {
	return h.Details(h.ID(id), h.Class("menu"),
		h.Summary(h.Span(g.Text(title)), Icon("down")),
		h.Div(h.Class("panel"), g.Group(content)))
}

// MenuItem is a choice in a Menu, with a line about it.
func MenuItem(title, detail string, more ...g.Node) g.Node {
	return h.Button(h.Type("button"), h.Class("item"), g.Group(more), h.B(g.Text(title)), h.Span(g.Text(detail)))
}

// Invitation fills a picture that has nothing to show yet.
func Invitation(ask, promise string, more ...g.Node) g.Node {
	return h.Div(h.Class("invitation"), h.P(h.B(g.Text(ask))), h.P(g.Text(promise)), g.Group(more))
}

// Setting is a labelled drop-down list that sets a link key. The first option is the default.
func Setting(label, key, current string, options []Option) g.Node {
	return SettingBy(OnInput(action.Pick, key), label, key, current, options)
}

// SettingBy is a Setting that sends an action of its own.
func SettingBy(send g.Node, label, key, current string, options []Option) g.Node {
	if current == "" {
		current = options[0].Value
	}
	list := Select(current, options, h.ID("setting-"+key), send)
	return h.Label(h.Class("setting"), h.Span(g.Text(label)), list)
}
