package pipeline

import (
	"iter"
	"time"

	"huffman-tutor/app/internal/pace"
)

// A Task is long work. It leaves the page's state alone, for it may be cancelled; finish then makes its changes.
type Task func(pace.Pace) (finish func())

// Progress says how far a task has come.
type Progress struct {
	Doing       string
	Done, Total int
}

// A job does a task in slices, as a coroutine, so that the page can draw between them.
type job struct {
	resume func() (Progress, bool)
	stop   func()

	started  time.Time
	sliceEnd time.Time
	progress Progress
	finish   func()
	// held is true if only Release cancels the job.
	held bool
}

// Hold begins a task that brings input, in place of any other. Until it ends or is released, Start, Stop and Want
// do nothing, so its finish must ask for the result that is wanted by then.
func (p *Pipeline) Hold(task Task) {
	p.Release()
	p.Start(task)
	p.job.held = true
}

// Release cancels the task under way if it is held.
func (p *Pipeline) Release() {
	if p.holding() {
		p.job.held = false
		p.Stop()
	}
}

func (p *Pipeline) holding() bool { return p.job != nil && p.job.held }

// Start begins a task in place of any that is under way, unless that is held.
func (p *Pipeline) Start(task Task) {
	if p.holding() {
		return
	}
	p.Stop()
	j := &job{started: time.Now()}
	j.resume, j.stop = iter.Pull(func(yield func(Progress) bool) {
		j.finish = task(func(doing string, done, total int) error {
			if time.Now().Before(j.sliceEnd) || yield(Progress{doing, done, total}) {
				return nil
			}
			return pace.ErrCancelled
		})
	})
	p.job = j
}

// Stop cancels the task under way, if there is one and it is not held.
func (p *Pipeline) Stop() {
	if p.holding() {
		return
	}
	if p.job != nil {
		p.job.sliceEnd = time.Time{} // so that every later call of its pace fails too
		p.job.stop()
	}
	p.job = nil
}

// Working reports whether Work has more to do.
func (p *Pipeline) Working() bool { return p.job != nil }

// Work computes for about as long as slice. A task that finishes may start another.
func (p *Pipeline) Work(slice time.Duration) {
	end := time.Now().Add(slice)
	for p.job != nil {
		j := p.job
		j.sliceEnd = end
		progress, paused := j.resume()
		if paused {
			j.progress = progress
			return
		}
		p.job = nil
		j.finish()
	}
}

// Progress returns that of the task under way, if it has lasted long enough to notice.
func (p *Pipeline) Progress() (progress Progress, noticeable bool) {
	if p.job == nil || time.Since(p.job.started) <= 80*time.Millisecond {
		return Progress{}, false
	}
	return p.job.progress, true
}
