package main

import (
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

// linked is a main package as it is compiled for one platform.
type linked struct {
	pkg    string
	target platform
}

var licenceName = regexp.MustCompile(`(?i)^(licen[cs]e|copying|notice|patents)([-.](md|txt|mit|apache|bsd))?$`)

// legalFiles returns what every archive must carry: our own licence, and those of the software in these programs.
func legalFiles(programs ...linked) ([]file, error) {
	own, err := os.ReadFile("LICENSE")
	if err != nil {
		return nil, err
	}
	others, err := licences(programs...)
	if err != nil {
		return nil, err
	}
	return []file{{"LICENSE", own, readable}, others}, nil
}

// licences joins the licence texts of Go and of every other module in these programs.
func licences(programs ...linked) (file, error) {
	dirs, err := sources(programs)
	if err != nil {
		return file{}, err
	}
	text := []byte("Huffman Tutor includes the following software.\n")
	for _, name := range slices.Sorted(maps.Keys(dirs)) {
		terms, err := licenceIn(dirs[name])
		if err != nil {
			return file{}, fmt.Errorf("%s: %w", name, err)
		}
		text = fmt.Appendf(text, "\n==== %s ====\n%s", name, terms)
	}
	return file{"THIRD-PARTY-LICENSES.txt", text, readable}, nil
}

// sources maps each name and version to the folder of its source.
func sources(programs []linked) (map[string]string, error) {
	toolchain, err := output(nil, "go", "env", "GOVERSION", "GOROOT")
	if err != nil {
		return nil, err
	}
	version, root, _ := strings.Cut(toolchain, "\n")
	dirs := map[string]string{"Go " + strings.TrimPrefix(version, "go"): root}
	const format = "{{with .Module}}{{if not .Main}}{{.Path}} {{.Version}}\t{{.Dir}}{{end}}{{end}}"
	for _, p := range programs {
		modules, err := output(p.target.env(), "go", "list", "-deps", "-f", format, p.pkg)
		if err != nil {
			return nil, err
		}
		for line := range strings.SplitSeq(modules, "\n") {
			if name, dir, ok := strings.Cut(line, "\t"); ok {
				dirs[name] = dir
			}
		}
	}
	return dirs, nil
}

func licenceIn(dir string) ([]byte, error) {
	entries, err := os.ReadDir(dir)
	if err != nil {
		return nil, err
	}
	var terms []byte
	for _, entry := range entries {
		if !licenceName.MatchString(entry.Name()) {
			continue
		}
		text, err := os.ReadFile(filepath.Join(dir, entry.Name()))
		if err != nil {
			return nil, err
		}
		terms = fmt.Appendf(terms, "\n%s", text)
	}
	if terms == nil {
		return nil, fmt.Errorf("there is no licence file in %s", dir)
	}
	return terms, nil
}
