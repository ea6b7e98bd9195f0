// Package action names everything that can happen on the page, and says whose business each is.
// The markup and web/static/js send these names; app.Model.Update hands each action to its owner.
package action

import (
	"strconv"
	"strings"
)

// An Action is something that the learner or the browser did. Arg is fixed by
// the control that sends it, and Value is what was typed, picked or read.
type Action struct {
	Name       Name
	Arg, Value string
}

// A Name tells one kind of action from another.
type Name string

// OfStage starts the name of every action that a stage declares for itself, so that none can meet a name below:
//
//	const flip = action.OfStage + "flip"
const OfStage Name = "stage-"

// An Owner is the part of the app that carries out an action.
type Owner int

// The owners. A name that nobody has declared belongs to Nobody, and is ignored.
const (
	Nobody Owner = iota
	App
	Input
	Inspector
	Address
	Player
	Screen
	Page
	Stage
)

// Owner returns the part of the app that carries out actions of this name.
func (n Name) Owner() Owner {
	if strings.HasPrefix(string(n), string(OfStage)) {
		return Stage
	}
	return owners[n]
}

// Number reads a number that the page itself wrote into an Arg or a Value. Anything else gives 0.
func Number(text string) int {
	n, _ := strconv.Atoi(text)
	return n
}
