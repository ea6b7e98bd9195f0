//go:build webkit

package webkit

import (
	"bufio"
	"errors"
	"fmt"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
)

// findWebKit returns the path of MiniBrowser, the window that the driver opens, once it has found all that is needed.
func findWebKit() (string, error) {
	_, noDriver := exec.LookPath("WebKitWebDriver")
	_, noDisplay := exec.LookPath("Xvfb")
	browsers, _ := filepath.Glob("/usr/lib/*/webkit2gtk-4.*/MiniBrowser")
	if noDriver != nil || noDisplay != nil || len(browsers) == 0 {
		return "", errors.New("the WebKit tests need WebKitWebDriver, MiniBrowser and Xvfb: " +
			"on Debian or Ubuntu, run `sudo apt-get install webkit2gtk-driver xvfb`")
	}
	return browsers[len(browsers)-1], nil
}

// start runs a program until stop is called.
func start(program *exec.Cmd) (stop func(), err error) {
	if err := program.Start(); err != nil {
		return nil, err
	}
	return func() {
		_ = program.Process.Signal(syscall.SIGTERM)
		_ = program.Wait()
	}, nil
}

// startDisplay starts Xvfb, which picks a free display and prints its number once it is ready.
func startDisplay() (display string, stop func(), err error) {
	xvfb := exec.Command("Xvfb", "-displayfd", "1", "-screen", "0", "1920x1200x24", "-nolisten", "tcp")
	stdout, err := xvfb.StdoutPipe()
	if err != nil {
		return "", nil, err
	}
	stop, err = start(xvfb)
	if err != nil {
		return "", nil, err
	}
	number, err := bufio.NewReader(stdout).ReadString('\n')
	if err != nil {
		stop()
		return "", nil, fmt.Errorf("waiting for Xvfb to name its display: %w", err)
	}
	return ":" + strings.TrimSpace(number), stop, nil
}

// startDriver starts the WebDriver server, with a home folder of its own so that no run sees another's storage.
func startDriver(display, home string) (url string, stop func(), err error) {
	port, err := freePort()
	if err != nil {
		return "", nil, err
	}
	driver := exec.Command("WebKitWebDriver", "--host=127.0.0.1", "--port="+port)
	driver.Env = []string{"PATH=" + os.Getenv("PATH"), "HOME=" + home, "DISPLAY=" + display, "NO_AT_BRIDGE=1"}
	stop, err = start(driver)
	if err != nil {
		return "", nil, err
	}
	url = "http://127.0.0.1:" + port
	if !eventually(func() bool { return request("GET", url+"/status", nil, nil) == nil }) {
		stop()
		return "", nil, fmt.Errorf("WebKitWebDriver does not answer at %s", url)
	}
	return url, stop, nil
}

func freePort() (string, error) {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		return "", err
	}
	defer listener.Close()
	return strconv.Itoa(listener.Addr().(*net.TCPAddr).Port), nil
}
