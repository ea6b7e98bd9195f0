package e2e

import (
	"context"
	"fmt"
	"os"
	"testing"

	"github.com/chromedp/chromedp"

	"huffman-tutor/web/internal/chrome"
	"huffman-tutor/web/internal/testsite"
)

const moduleRoot = "../.."

var (
	// browser is the one Chromium that all tests share.
	browser context.Context
	// siteURL builds and serves the site on its first call.
	siteURL func() (string, error)
)

func TestMain(m *testing.M) {
	if err := runTests(m); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

func runTests(m *testing.M) error {
	dist, err := os.MkdirTemp("", "huffman-tutor-e2e-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(dist)

	stopBrowser, err := startBrowser()
	if err != nil {
		return err
	}
	defer stopBrowser()

	url, stopServer := testsite.OnDemand(moduleRoot, dist)
	defer stopServer()
	siteURL = url

	m.Run()
	return nil
}

func startBrowser() (stop func(), err error) {
	path, err := chrome.Find()
	if err != nil {
		return nil, err
	}
	options := append(chromedp.DefaultExecAllocatorOptions[:],
		chromedp.ExecPath(path),
		chromedp.DisableGPU,
		chromedp.Flag("disable-background-networking", true),
		chromedp.Flag("disable-component-update", true),
		chromedp.Flag("disable-quic", true),
		chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"),
		// Each window would otherwise load pages for its own address bar, which costs more than loading ours.
		chromedp.Flag("disable-features", "Translate,WebUIOmniboxPopup,WebUIOmniboxAimPopup,PreloadTopChromeWebUI"),
		// Chromium refuses to start as root with its sandbox on.
		chromedp.Flag("no-sandbox", os.Geteuid() == 0),
		// Headless Chromium may report no mouse, which would turn off hover styles.
		chromedp.Flag("blink-settings", "primaryHoverType=2,availableHoverTypes=2,primaryPointerType=4,availablePointerTypes=4"),
	)
	allocator, release := chromedp.NewExecAllocator(context.Background(), options...)
	browser, _ = chromedp.NewContext(allocator)
	if err := chromedp.Do(browser); err != nil {
		release()
		return nil, fmt.Errorf("starting %s: %w", path, err)
	}
	return func() {
		_ = chromedp.Cancel(browser) // release kills a browser that did not close
		release()
	}, nil
}
