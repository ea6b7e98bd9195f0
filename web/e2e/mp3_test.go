package e2e

import "testing"

func TestSound(t *testing.T) {
	t.Parallel()
	p := open(t, link("stage", "files", "sample", "mp3"))
	p.waitFor(element("[data-listen]") + " !== null")
	equal(t, "frames", p.data(hook("inspection"))["frames"], "35")
	p.click(".spectrum button")
	p.says(hook("narration"), "The encoder chose table")

	// The browser really plays: its clock moves, under the page's security policy.
	eval[bool](p, `(() => {
		const play = Audio.prototype.play;
		Audio.prototype.play = function () { window.played = this; return play.call(this); };
		return true;
	})()`)
	p.click("[data-listen]")
	p.waitFor(`played.src.startsWith("blob:") && played.currentTime > 0`)
	p.waitFor(`!document.documentElement.classList.contains("listening")`)

	eval[bool](p, `Boolean(Audio.prototype.play = () => Promise.reject(new Error("refused")))`)
	p.click("[data-listen]")
	p.says("body", "would not play this sound")
}
