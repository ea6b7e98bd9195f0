package app

import (
	"iter"
	"time"

	"huffman-tutor/app/internal/pace"
)

// A job does long work in slices, as a coroutine, so that the page can draw between them.
type job struct {
	resume func() (progress, bool)
	stop   func()

	started    time.Time
	sliceStart time.Time
	slice      time.Duration
	progress   progress
	// finish puts the result into the model. The work itself leaves the model alone.
	finish func()
}

type progress struct {
	task        string
	done, total int
}

// start begins work in place of any that is under way.
func (m *Model) start(work func(pace.Pace) (finish func())) {
	m.stopJob()
	j := &job{started: time.Now()}
	j.resume, j.stop = iter.Pull(func(yield func(progress) bool) {
		j.finish = work(func(task string, done, total int) error {
			if time.Since(j.sliceStart) < j.slice || yield(progress{task, done, total}) {
				return nil
			}
			return pace.ErrCancelled
		})
	})
	m.job = j
}

func (m *Model) stopJob() {
	if m.job != nil {
		m.job.slice = 0
		m.job.stop()
	}
	m.job = nil
}

// Working reports whether Work has more to do.
func (m *Model) Working() bool { return m.job != nil }

// Busy reports whether the page is yet to show the result of its input.
func (m *Model) Busy() bool {
	return m.job != nil || m.arriving != noArrival || m.stow.packing() && !m.stow.typed
}

// Work computes for about as long as slice.
func (m *Model) Work(slice time.Duration) {
	for start := time.Now(); m.job != nil; {
		j := m.job
		j.sliceStart, j.slice = start, slice
		var more bool
		if j.progress, more = j.resume(); more {
			return
		}
		m.job = nil
		j.finish()
	}
}
