// Package policy holds what the site builder and the server must agree on.
// It stands alone so that the server does not link the builder.
package policy

import (
	"crypto/sha256"
	"encoding/base64"
)

// Guard is the one script that stands in the page itself, so that it runs even if no other file arrives.
// It shows the failure banner if the main script has not run or the stylesheet has not set its colours.
const Guard = `addEventListener('load', () => {
  const root = document.documentElement;
  if (globalThis.huffmanTutor && getComputedStyle(root).getPropertyValue('--ink')) return;
  root.dataset.state = 'failed';
  document.getElementById('loading').hidden = true;
  const banner = document.getElementById('failure');
  banner.hidden = false;
  banner.children[0].textContent = 'Part of Huffman Tutor could not be loaded. Check your connection, then reload.';
  banner.children[1].onclick = () => location.reload();
});`

// ContentSecurity is sent as a header and repeated in a meta tag for plain static hosts.
// It leaves framing open, because teachers embed the page in their course sites.
var ContentSecurity = "default-src 'none'; script-src 'self' 'wasm-unsafe-eval' " + allow(Guard) + "; " +
	"style-src 'self'; img-src 'self' blob: data:; connect-src 'self'; manifest-src 'self'; worker-src 'self'; " +
	"media-src blob:; base-uri 'none'; form-action 'none'"

// HashedDir holds the files named after their content, which a browser may keep for ever.
const HashedDir = "assets/"

// allow returns the words with which a policy lets exactly this inline script run.
func allow(script string) string {
	sum := sha256.Sum256([]byte(script))
	return "'sha256-" + base64.StdEncoding.EncodeToString(sum[:]) + "'"
}
