package shrink

import (
	"bytes"
	"encoding/base64"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"

	"huffman-tutor/web/internal/chrome"
)

// workoutOutput is what the language says testdata/workout must print.
const workoutOutput = `deep 25005000
goroutines 3503000
nil true 3
wrapper true 7
index true 5
divide true 6
own false 3
nested true 6
iterator true 8
goexit 6
panic: the end
`

func TestModule(t *testing.T) {
	wasm := compileWorkout(t)
	if !Knows(runtime.Version()) {
		t.Logf("%v, so the program is tested unshrunk with %s", ErrRelease, runtime.Version())
		wantLeftAlone(t, wasm)
		wantWorkout(t, wasm)
		return
	}
	t.Run("runs like the original", func(t *testing.T) {
		shrunk, err := Module(wasm)
		if err != nil {
			t.Fatal(err)
		}
		if bytes.Contains(shrunk, []byte("main.descend")) {
			t.Error("the names of functions are still there")
		}
		wantWorkout(t, shrunk)
	})
	t.Run("leaves another release alone", func(t *testing.T) {
		wantLeftAlone(t, bytes.ReplaceAll(wasm, []byte("go1."), []byte("go9.")))
	})
	for name, damaged := range map[string][]byte{
		"text":            []byte("hello"),
		"half a module":   wasm[:len(wasm)/2],
		"an unknown kind": bytes.ReplaceAll(wasm, []byte(tableMagic[:4]), []byte("\xf2\xff\xff\xff")),
	} {
		t.Run("refuses "+name, func(t *testing.T) {
			if _, err := Module(damaged); err == nil || errors.Is(err, ErrRelease) {
				t.Errorf("got %v, want an error about the layout", err)
			}
		})
	}
}

func wantLeftAlone(t *testing.T, wasm []byte) {
	t.Helper()
	_, err := Module(wasm)
	if !errors.Is(err, ErrRelease) {
		t.Errorf("got %v, want ErrRelease", err)
	}
}

func wantWorkout(t *testing.T, wasm []byte) {
	t.Helper()
	got := runInBrowser(t, wasm)
	if !strings.HasPrefix(got, workoutOutput) || !strings.HasSuffix(got, "exit 2") {
		t.Errorf("the program printed\n%s\nwant\n%s…exit 2", got, workoutOutput)
	}
}

func compileWorkout(t *testing.T) []byte {
	t.Helper()
	file := filepath.Join(t.TempDir(), "workout.wasm")
	build := exec.Command("go", append(append([]string{"build", "-o", file}, BuildFlags()...), "./testdata/workout")...)
	build.Env = append(os.Environ(), "GOOS=js", "GOARCH=wasm")
	if output, err := build.CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
	return readFile(t, file)
}

func readFile(t *testing.T, name string) []byte {
	t.Helper()
	content, err := os.ReadFile(name)
	if err != nil {
		t.Fatal(err)
	}
	return content
}

// runInBrowser returns what a module prints, then its exit code.
func runInBrowser(t *testing.T, wasm []byte) string {
	t.Helper()
	path, findErr := chrome.Find()
	root, rootErr := exec.Command("go", "env", "GOROOT").Output()
	if err := errors.Join(findErr, rootErr); err != nil {
		t.Fatal(err)
	}
	allocator, stop := chromedp.NewExecAllocator(t.Context(), append(chromedp.DefaultExecAllocatorOptions[:],
		chromedp.ExecPath(path), chromedp.Flag("no-sandbox", os.Geteuid() == 0),
		chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND"))...)
	defer stop()
	tab, closeTab := chromedp.NewContext(allocator)
	defer closeTab()

	glue := readFile(t, filepath.Join(strings.TrimSpace(string(root)), "lib", "wasm", "wasm_exec.js"))
	script := fmt.Sprintf(`%s; (async () => {
		const lines = [], go = new Go();
		console.log = line => lines.push(line);
		go.exit = code => lines.push('exit ' + code);
		const bytes = Uint8Array.from(atob(%q), c => c.charCodeAt(0));
		await go.run((await WebAssembly.instantiate(bytes, go.importObject)).instance);
		return lines.join('\n');
	})()`, glue, base64.StdEncoding.EncodeToString(wasm))
	output, err := chromedp.Run(tab, chromedp.Evaluate[string](script, chromedp.EvalAwaitPromise))
	if err != nil {
		t.Fatal(err)
	}
	return output
}
