//go:build webkit

package webkit

import (
	"bytes"
	"io"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"strconv"
	"strings"
)

// faultListener collects in window.faults all that would be an error in the console.
const faultListener = `
window.faults = [];
addEventListener('error', e => faults.push(e.message ?? 'not loaded: ' + (e.target.src ?? e.target.href)), true);
addEventListener('unhandledrejection', e => faults.push('rejected: ' + e.reason));
addEventListener('securitypolicyviolation', e => faults.push('policy: ' + e.violatedDirective));
console.error = (...words) => faults.push(words.join(' '));
`

// listenForFaults serves the site with faultListener ahead of the page's own scripts.
// It takes a proxy, because WebKit's driver can neither read the console nor add a script before a page loads.
func listenForFaults(site func() (string, error)) *httptest.Server {
	mux := http.NewServeMux()
	mux.HandleFunc("/faults.js", func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Type", "text/javascript")
		_, _ = io.WriteString(w, faultListener)
	})
	mux.Handle("/", &httputil.ReverseProxy{
		Rewrite: func(r *httputil.ProxyRequest) {
			address, _ := site() // open has reported any error
			target, _ := url.Parse(address)
			r.SetURL(target)
			r.Out.Header.Set("Accept-Encoding", "identity")
		},
		ModifyResponse: addListener,
	})
	return httptest.NewServer(mux)
}

func addListener(response *http.Response) error {
	if !strings.HasPrefix(response.Header.Get("Content-Type"), "text/html") {
		return nil
	}
	defer response.Body.Close()
	html, err := io.ReadAll(response.Body)
	if err != nil {
		return err
	}
	html = bytes.Replace(html, []byte("<script"), []byte(`<script src="/faults.js"></script><script`), 1)
	response.Body = io.NopCloser(bytes.NewReader(html))
	response.Header.Set("Content-Length", strconv.Itoa(len(html)))
	return nil
}
