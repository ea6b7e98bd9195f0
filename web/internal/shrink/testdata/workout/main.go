// Workout makes the runtime read its symbol table in every way that a page can.
package main

import (
	"os"
	"runtime"
	"slices"
	"sync"
)

type node struct {
	next  *node
	value int
}

func (n node) get() int { return n.value }

var garbage []*node

// descend grows the stack under pointers into it, and collects garbage at the bottom.
func descend(depth int, above *node) int {
	here := node{above, depth}
	kept := make([]int, depth%7+20+len(os.Args)*40)
	kept[3] = depth
	if depth == 0 {
		churn()
		sum := 0
		for n := &here; n != nil; n = n.next {
			sum += n.value
		}
		return sum
	}
	return descend(depth-1, &here) + kept[3]
}

// churn reuses whatever memory the collector frees.
func churn() {
	for range 2 {
		runtime.GC()
		garbage = nil
		for i := range 5000 {
			garbage = append(garbage, &node{value: -i})
			_ = append([]int(nil), make([]int, i%100)...)
		}
	}
}

func try(name string, f func()) {
	kept := &node{value: len(name)}
	defer func() {
		churn()
		_, isRuntime := recover().(runtime.Error)
		println(name, isRuntime, kept.value)
	}()
	f()
	println(name, "did not panic")
}

// repanic panics anew in each of several frames while the panic from below is still running.
func repanic(depth int) {
	if depth == 0 {
		panic("first")
	}
	defer func() {
		churn()
		println(garbage[len(garbage)+depth])
	}()
	repanic(depth - 1)
}

// deferInLoop defers from the body of a loop over a function, which is a frame of its own.
func deferInLoop() {
	for i := range slices.Values([]int{1, 2}) {
		defer churn()
		_ = 1 / (i - 2)
	}
}

// leave ends a goroutine from inside, which runs its deferred calls without a panic.
func leave() int {
	result := make(chan int)
	go func() {
		defer func() { result <- descend(2, nil) }()
		runtime.Goexit()
	}()
	return <-result
}

func pipeline() int {
	var workers sync.WaitGroup
	results := make(chan int)
	for i := range 4 {
		workers.Go(func() { results <- descend(500*i, nil) })
	}
	go func() { workers.Wait(); close(results) }()
	sum := 0
	for result := range results {
		sum += result
	}
	return sum
}

func main() {
	println("deep", descend(5000, nil))
	println("goroutines", pipeline())
	var missing *node
	var getter interface{ get() int } = missing
	try("nil", func() { println(missing.next.value) })
	try("wrapper", func() { println(getter.get()) })
	try("index", func() { println(garbage[len(garbage)+len(os.Args)]) })
	try("divide", func() { println(1 / (len(os.Args) - 1)) })
	try("own", func() {
		defer func() { func() { _ = recover() }() }() // too deep to recover
		panic("own")
	})
	try("nested", func() { repanic(3) })
	try("iterator", deferInLoop)
	println("goexit", leave())
	panic("the end")
}
