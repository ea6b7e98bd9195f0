// Package pace lets long work share the browser's one thread with the page.
package pace

import "errors"

// ErrCancelled is what a Pace returns once its work is no longer wanted.
var ErrCancelled = errors.New("cancelled")

// A Pace is called by long work every millisecond or so, with what it is doing
// and how far it has come. It may pause the work while the page draws. If it
// returns an error, the work stops and returns that error.
type Pace func(task string, done, total int) error

// Unhurried is the Pace of work that may run straight through.
func Unhurried(string, int, int) error { return nil }

// Every calls p only when done is a multiple of stride. It is for a loop that counts done up from 0, and whose steps
// are too short to read the clock at each.
func (p Pace) Every(stride int, task string, done, total int) error {
	if done%stride != 0 {
		return nil
	}
	return p(task, done, total)
}

// Thinned returns a Pace that passes its first call on to p, and then one call in every stride. It is for work whose
// steps do not each add one to what is done, such as a search that backs up.
func (p Pace) Thinned(stride int) Pace {
	calls := -1
	return func(task string, done, total int) error {
		calls++
		if calls%stride != 0 {
			return nil
		}
		return p(task, done, total)
	}
}
