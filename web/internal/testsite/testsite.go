// Package testsite builds and serves the site for the tests that drive a browser.
package testsite

import (
	"bufio"
	"fmt"
	"io"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"sync"
)

// OnDemand returns a function that gives the site's address, and one that stops its server.
// The first call of url builds the module at root into the folder dist, and serves that on a free loopback port.
// Make it from a test and not from TestMain, where go test does not yet note the files that are read.
func OnDemand(root, dist string) (url func() (string, error), stop func()) {
	server := exec.Command(filepath.Join(dist, "huffman-tutor"), "-addr", "127.0.0.1:0")
	url = sync.OnceValues(func() (string, error) {
		if err := build(root, dist); err != nil {
			return "", err
		}
		return serve(server)
	})
	stop = func() {
		if server.Process != nil {
			_ = server.Process.Kill()
			_ = server.Wait()
		}
	}
	return url, stop
}

func build(root, dist string) error {
	if err := noteSources(root); err != nil {
		return err
	}
	builder := exec.Command("go", "run", "./web/internal/build", "-fast", "-out", dist)
	builder.Dir = root
	output, err := builder.CombinedOutput()
	if err != nil {
		return fmt.Errorf("building the site: %w\n%s", err, output)
	}
	return nil
}

// noteSources lists the source folders. go test cannot see what the build reads,
// and without this would report a cached pass after the page had changed.
func noteSources(root string) error {
	visit := func(_ string, _ fs.DirEntry, err error) error { return err }
	for _, dir := range []string{"app", "codec", "web"} {
		if err := filepath.WalkDir(filepath.Join(root, dir), visit); err != nil {
			return err
		}
	}
	_, err := os.Stat(filepath.Join(root, "go.mod"))
	return err
}

// serve starts the server, and returns the address that it prints.
func serve(server *exec.Cmd) (string, error) {
	stdout, err := server.StdoutPipe()
	if err != nil {
		return "", err
	}
	stderr, err := server.StderrPipe()
	if err != nil {
		return "", err
	}
	if err := server.Start(); err != nil {
		return "", err
	}
	line, _ := bufio.NewReader(io.MultiReader(stdout, stderr)).ReadString('\n')
	address := regexp.MustCompile(`http://\S+`).FindString(line)
	if address == "" {
		return "", fmt.Errorf("the server printed no address: %q", line)
	}
	return address, nil
}
