package e2e

import (
	"math/rand/v2"
	"strconv"
	"testing"
)

// keepDrawings has the browser's own parser read each drawing too. globalThis.strays then
// lists the regions of the page that differ from what it read.
var keepDrawings = beforeLoad(`{
	const parsed = new Map();
	let host;
	Object.defineProperty(globalThis, 'huffmanTutor', {get: () => host, set(value) {
		const {start} = host = value;
		host.start = receive => start((...action) => {
			const reply = receive(...action), template = document.createElement('template');
			if (action[0] === 'rehearse') return reply; // that drawing is never shown
			template.innerHTML = reply?.html ?? '';
			for (const region of template.content.children) parsed.set(region.id, region);
			return reply;
		});
	}});
	const describe = node => node instanceof Text ? node.data : [
		node.namespaceURI, node.localName,
		[...node.attributes].map(a => a.name + '=' + a.value).filter(a => !/^(style|open)=/.test(a)).sort(),
		node.localName === 'textarea' ? [] : [...node.childNodes].map(describe),
	];
	const same = (a, b) => JSON.stringify(describe(a)) === JSON.stringify(describe(b));
	globalThis.strays = () => parsed.size ? [...parsed].filter(([id, region]) => !same(region, document.getElementById(id))).map(([id]) => id) : ['all'];
}`)

// TestPatcher types, steps and clicks at random in every stage, and holds the page against the browser's parser.
func TestPatcher(t *testing.T) {
	t.Parallel()
	p := open(t, "", keepDrawings)
	stages := []string{"why", "count", "build", "codes", "encode", "decode", "predict", "exercises", "check", "size", "proof", "canonical", "limit", "lookup", "rivals", "adaptive", "files"}
	keys := []string{"e", "q", " ", "<", `"`, "&amp;", " id=", "é", "\n", "😀"}
	for seed, stage := range stages {
		p.part(stage, func(t *testing.T, p *page) {
			random := rand.New(rand.NewPCG(uint64(seed), 1))
			p.visit("text", english(20+random.IntN(200)), "stage", stage)
			for round := range 8 {
				p.eval([]string{
					`{ const field = ` + element(hook("input")) + `; field.value += ` + quote(keys[random.IntN(len(keys))]) + `; field.dispatchEvent(new Event('input')) }`,
					`{ const slider = ` + element(hook("timeline")) + `; slider.value = slider.max * 0.` + strconv.Itoa(random.IntN(1000)) + `; slider.dispatchEvent(new Event('input', {bubbles: true})) }`,
					`{ const all = ` + elements("#picture [data-do]") + `; all[` + strconv.Itoa(random.IntN(1000)) + ` % all.length]?.dispatchEvent(new MouseEvent('click', {bubbles: true})) }`,
				}[random.IntN(3)])
				equal(t, "regions that differ in round "+strconv.Itoa(round), eval[[]string](p, "strays()"), []string{})
			}
		})
	}
}
