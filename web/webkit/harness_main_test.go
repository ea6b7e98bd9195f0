//go:build webkit

package webkit

import (
	"fmt"
	"os"
	"path/filepath"
	"testing"

	"huffman-tutor/web/internal/testsite"
)

var (
	// browser is the one WebKit window that the tests use in turn.
	browser *session
	// buildSite builds and serves the site on its first call.
	buildSite func() (string, error)
	// siteURL is the address of the site, with the listener for faults in its page.
	siteURL string
)

func TestMain(m *testing.M) {
	if err := runTests(m); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

func runTests(m *testing.M) error {
	miniBrowser, err := findWebKit()
	if err != nil {
		return err
	}
	folder, err := os.MkdirTemp("", "huffman-tutor-webkit-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(folder)

	site, stopSite := testsite.OnDemand("../..", filepath.Join(folder, "dist"))
	defer stopSite()
	proxy := listenForFaults(site)
	defer proxy.Close()
	buildSite, siteURL = site, proxy.URL+"/"

	display, stopDisplay, err := startDisplay()
	if err != nil {
		return err
	}
	defer stopDisplay()

	driverURL, stopDriver, err := startDriver(display, folder)
	if err != nil {
		return err
	}
	defer stopDriver()

	browser, err = newSession(driverURL, miniBrowser)
	if err != nil {
		return err
	}
	defer browser.close()

	m.Run()
	return nil
}
