// Package worksheet is the stage in which a teacher sets a class its problems, prints them and marks the answers.
package worksheet

import (
	"slices"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/lesson/worksheet/marking"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/pace"
)

// The link keys of the stage.
const (
	seedKey     = "seed"
	levelKey    = "level"
	topicKey    = "topic"
	countKey    = "count"
	namesKey    = "names"
	versionsKey = "versions" // the number of sheets, while there are no names
	refusedKey  = "refused"  // what was typed past a limit, by its key
	partKey     = "paper"
	sheetKey    = "sheet" // the number of the sheet on show
)

// The parts of the stage.
const (
	sheetsPart  = "sheets"
	keyPart     = "key"
	markingPart = "marking"
)

// The actions of the stage.
const (
	typeClass     = action.OfStage + "type-class" // Arg: namesKey or versionsKey; Value: its text
	printPart     = action.OfStage + "print-part" // Arg: sheetsPart or keyPart
	downloadKey   = action.OfStage + "download-key"
	downloadLinks = action.OfStage + "download-links"
)

var ownKeys = []string{seedKey, levelKey, topicKey, countKey, namesKey, versionsKey, refusedKey, partKey, sheetKey}

// Stage is the Worksheets tab.
var Stage = &lesson.Stage{
	Name: "worksheet", Title: "Worksheets", Standalone: true, Open: open,
	Keys: slices.Concat(ownKeys, marking.Keys), FileKeys: fileKeys, Caution: caution,
}

type scene struct {
	settings
	part string
	// marks is the marking, while that is the part on show.
	marks lesson.Scene
}

func open(setup lesson.Setup) (lesson.Scene, error) {
	s := &scene{settings: readSettings(setup.Link)}
	s.part = s.readPart()
	if s.part != markingPart || len(s.set.Names) == 0 {
		return s, nil
	}
	set := s.set
	if !s.named {
		set.Names = nil // so that every name found is marked
	}
	marks, err := marking.Open(set, setup)
	s.marks = marks
	return s, err
}

// fileKeys takes a file for the class's answers.
func fileKeys(text string) link.Link { return marking.Replace(text).With(partKey, markingPart) }

func (s *scene) readPart() string {
	part := s.link.Get(partKey)
	switch part {
	case sheetsPart, keyPart, markingPart:
		return part
	case "":
		if s.link.Get(marking.RepliesKey) != "" {
			return markingPart
		}
	default:
		s.unknown(partKey, "the sheets")
	}
	return sheetsPart
}

// caution says what a link would give away about the class.
func caution(keys link.Link) string {
	names := keys.Get(namesKey) != "" || link.Parse(keys.Get(refusedKey)).Get(namesKey) != ""
	switch {
	case keys.Get(marking.RepliesKey) != "":
		return "This link carries the class's names and answers. Share it only with those who may see them."
	case names:
		return "This link carries the class's names, and opens the key. For students, use Links as CSV."
	}
	return ""
}

func (s *scene) Timeline() lesson.Timeline { return lesson.Timeline{Still: true} }

func (s *scene) Act(a action.Action, at lesson.Moment) lesson.Reaction {
	switch a.Name {
	case typeClass:
		return lesson.Reaction{Set: s.typed(a.Arg, a.Value)}
	case printPart:
		return lesson.Reaction{Later: func(paced pace.Pace) lesson.Reaction {
			// The part goes on show, for a browser whose dialog opens late asks again what to print.
			return lesson.Reaction{Set: link.Of(partKey, a.Arg), Print: s.pages(a.Arg, paced)}
		}}
	case downloadKey:
		return lesson.Reaction{Later: s.keyFile}
	case downloadLinks:
		links := s.set.LinksCSV(lesson.PageAddress)
		return lesson.Reaction{DownloadLinks: &lesson.File{Name: "huffman-links.csv", Data: links}}
	}
	return s.actOnMarks(a, at)
}

func (s *scene) actOnMarks(a action.Action, at lesson.Moment) lesson.Reaction {
	actor, ok := s.marks.(lesson.Actor)
	if !ok {
		return lesson.Reaction{}
	}
	reaction := actor.Act(a, at)
	if !reaction.Set.Empty() {
		reaction.Set = reaction.Set.With(partKey, markingPart) // it stays on show without answers
	}
	return reaction
}

func (s *scene) keyFile(paced pace.Pace) lesson.Reaction {
	key, _ := s.set.KeyCSV(paced) // it fails only when cancelled
	return lesson.Reaction{Download: &lesson.File{Name: "huffman-key.csv", Data: key}}
}

// Sheet serves the browser's own Print with the part on show.
func (s *scene) Sheet() string {
	printer, ok := s.marks.(lesson.Printer)
	if ok {
		return printer.Sheet()
	}
	return s.pages(s.part, pace.Unhurried)
}
