// Release packs what ./build.sh has built into archives for download. Run it from
// the root of the module, as ./build.sh package does.
package main

import (
	"flag"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

const program = "huffman-tutor"

// A platform is a GOOS and a GOARCH, with the name that people know the system by.
type platform struct{ name, os, arch string }

var platforms = []platform{
	{"linux", "linux", "amd64"}, {"linux", "linux", "arm64"},
	{"macos", "darwin", "amd64"}, {"macos", "darwin", "arm64"},
	{"windows", "windows", "amd64"},
}

// page is where the WebAssembly runs.
var page = platform{os: "js", arch: "wasm"}

func (p platform) env() []string { return []string{"GOOS=" + p.os, "GOARCH=" + p.arch} }

func main() {
	dist := flag.String("dist", "dist", "the `folder` that holds a finished build and gets the archives")
	flag.Parse()
	if err := release(*dist); err != nil {
		fmt.Fprintln(os.Stderr, "release:", err)
		os.Exit(1)
	}
}

func release(dist string) error {
	scratch, err := os.MkdirTemp("", program+"-release-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(scratch)
	p, err := newPacker(dist, scratch)
	if err != nil {
		return err
	}
	site, err := p.site(filepath.Join(dist, "site"))
	if err != nil {
		return err
	}
	archives := []file{site}
	for _, target := range platforms {
		server, err := p.server(target)
		if err != nil {
			return err
		}
		archives = append(archives, server)
	}
	return publish(dist, append(archives, checksums(archives)))
}

// A packer makes the archives of one version.
type packer struct {
	prefix  string // of each archive's name
	builder string // web/internal/build, compiled for this machine
	scratch string
}

func newPacker(dist, scratch string) (packer, error) {
	version, err := output(nil, filepath.Join(dist, program), "-version")
	if err != nil {
		return packer{}, err
	}
	p := packer{strings.NewReplacer(" ", "-", "/", "-").Replace(version), filepath.Join(scratch, "build.exe"), scratch}
	// With the finished build's cache, the site is not compressed again for each platform.
	if err := os.CopyFS(filepath.Join(scratch, ".cache"), os.DirFS(filepath.Join(dist, ".cache"))); err != nil {
		return packer{}, err
	}
	_, err = output(nil, "go", "build", "-o", p.builder, "./web/internal/build")
	return p, err
}

func (p packer) site(dir string) (file, error) {
	files, err := legalFiles(linked{"./app/wasm", page})
	if err != nil {
		return file{}, err
	}
	site := os.DirFS(dir)
	err = fs.WalkDir(site, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		content, err := fs.ReadFile(site, name)
		files = append(files, file{name, content, readable})
		return err
	})
	if err != nil {
		return file{}, err
	}
	return zipped(p.prefix+"-site", files)
}

func (p packer) server(target platform) (file, error) {
	fmt.Printf("Building for %s/%s\n", target.os, target.arch)
	if _, err := output(target.env(), p.builder, "-out", p.scratch); err != nil {
		return file{}, err
	}
	binary, err := os.ReadFile(filepath.Join(p.scratch, program))
	if err != nil {
		return file{}, err
	}
	return p.packServer(target, binary)
}

func (p packer) packServer(target platform, binary []byte) (file, error) {
	files, err := legalFiles(linked{"./app/wasm", page}, linked{"./web", target})
	if err != nil {
		return file{}, err
	}
	folder := p.prefix + "-" + target.name + "-" + target.arch
	if target.os == "windows" {
		return zipped(folder, append(files, file{program + ".exe", binary, runnable}))
	}
	return tarred(folder, append(files, file{program, binary, runnable}))
}

// publish writes the files in place of the archives of any earlier version.
func publish(dist string, files []file) error {
	earlier, err := fs.Glob(os.DirFS(dist), program+"-*")
	if err != nil {
		return err
	}
	for _, name := range earlier {
		if strings.HasSuffix(name, ".zip") || strings.HasSuffix(name, ".tar.gz") {
			if err := os.Remove(filepath.Join(dist, name)); err != nil {
				return err
			}
		}
	}
	for _, f := range files {
		path := filepath.Join(dist, f.name)
		if err := os.WriteFile(path, f.content, f.mode); err != nil {
			return err
		}
		fmt.Println("Wrote", path)
	}
	return nil
}

// output runs a command with env added to the environment, and returns what it prints.
func output(env []string, name string, args ...string) (string, error) {
	cmd := exec.Command(name, args...)
	cmd.Env, cmd.Stderr = append(os.Environ(), env...), os.Stderr
	printed, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("%s: %w", cmd, err)
	}
	return strings.TrimSpace(string(printed)), nil
}
