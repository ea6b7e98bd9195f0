// Package webkit tests the built site in WebKit, the engine of Safari. Run it with ./build.sh webkit.
//
// The tests stand behind the build tag webkit, because they need Linux with WebKitGTK's WebDriver
// server and Xvfb, an X server without a screen. They are a short tour: package e2e tests the details.
// Any script error or policy violation fails a test. The files named harness_*_test.go hold the machinery.
package webkit
