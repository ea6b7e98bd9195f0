// The browser's part in exports: saving a file, turning the page's SVG into a picture that stands alone, and printing.

/** @type {Record<string, string>} */
const types = { gz: 'application/gzip', svg: 'image/svg+xml', csv: 'text/csv', json: 'application/json', dot: 'text/vnd.graphviz', tex: 'application/x-tex' };

/** The styles that a picture needs, each with the value that goes without saying. */
const paint = { fill: '', 'fill-opacity': '1', stroke: 'none', 'stroke-width': '1px', 'stroke-opacity': '1', 'stroke-dasharray': 'none', 'stroke-linejoin': 'miter' };
const lettering = { fill: '', 'font-family': '', 'font-weight': '400', 'text-anchor': 'start' };

/**
 * @param {Send} send
 * @param {string} name
 * @param {BlobPart} content
 */
export function save(send, name, content) {
  try {
    startDownload(name, content);
  } catch {
    return send('say', `The browser did not allow saving ${name}.`);
  }
  // A page can forbid its frames to download, and the browser does not tell them.
  if (window !== top) send('say', 'If no file arrives, use Copy link and open the link in a tab of its own.');
}

/**
 * @param {string} name
 * @param {BlobPart} content
 */
function startDownload(name, content) {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(content instanceof Blob ? content : new Blob([content], { type: types[name.split('.').at(-1) ?? ''] }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

/**
 * Saves the picture in some markup as SVG or, if the name says so, as PNG.
 * @param {Send} send
 * @param {string} name
 * @param {string} markup
 */
export async function savePicture(send, name, markup) {
  const svg = standAlone(markup);
  const content = name.endsWith('.png') ? await rasterize(svg).catch(() => null) : svg;
  if (content) save(send, name, content);
  else send('say', 'The browser could not make a PNG of this picture. Try SVG.');
}

/** Returns a place out of sight in which the light theme holds. */
function lightRoom() {
  const room = document.body.appendChild(document.createElement('div'));
  const rules = /** @type {CSSStyleRule[]} */ ([...document.styleSheets[0].cssRules]);
  room.style.cssText = `${rules.find(rule => rule.selectorText === ':root')?.style.cssText} position: fixed; visibility: hidden; forced-color-adjust: none`;
  return room;
}

/**
 * @param {string} markup
 * @returns {string} an SVG file that needs nothing from the page
 */
function standAlone(markup) {
  const room = lightRoom();
  room.innerHTML = markup;
  const svg = /** @type {SVGSVGElement} */ (room.querySelector('[data-camera=tree]') ?? room.querySelector('[data-camera]') ?? room.firstChild);
  const drawing = /** @type {SVGGElement} */ (svg.querySelector('g'));
  drawing.removeAttribute('transform'); // the pan and the zoom
  const elements = [drawing, ...drawing.querySelectorAll('*')], styles = elements.map(resolvedStyle), box = drawing.getBBox();
  room.remove();
  elements.forEach((element, i) => {
    for (const name of element.getAttributeNames()) {
      if (/^(id|class|role|tabindex|aria-.*|data-(?!node).*)$/.test(name)) element.removeAttribute(name);
    }
    for (const [name, value] of styles[i]) element.setAttribute(name, value);
  });
  const margin = 12, [x, y, width, height] = [box.x - margin, box.y - margin, box.width + 2 * margin, box.height + 2 * margin].map(Math.round);
  const title = Object.assign(document.createElementNS(svg.namespaceURI, 'title'), { textContent: svg.getAttribute('aria-label') });
  const [head, body] = [title, drawing].map(element => new XMLSerializer().serializeToString(element));
  return `<svg xmlns="${svg.namespaceURI}" width="${width}" height="${height}" viewBox="${x} ${y} ${width} ${height}">${head}` +
    `<rect x="${x}" y="${y}" width="${width}" height="${height}" fill="#fff"/>${body}</svg>\n`;
}

/**
 * @param {Element} element
 * @returns {string[][]} attributes that say what the stylesheet does
 */
function resolvedStyle(element) {
  if (element.matches('g, title')) return [];
  const style = getComputedStyle(element);
  const attributes = Object.entries(element.matches('text') ? lettering : paint)
    .map(([name, usual]) => [name, style.getPropertyValue(name), usual])
    .filter(([, value, usual]) => value !== usual);
  return style.transform === 'none' ? attributes : [...attributes, ['transform', style.transform]];
}

/**
 * Draws at twice the size, or as near to that as Safari's largest canvas allows.
 * @param {string} svg
 * @returns {Promise<Blob | null>}
 */
async function rasterize(svg) {
  const image = new Image(), canvas = document.createElement('canvas');
  image.src = `data:${types.svg},${encodeURIComponent(svg)}`;
  await image.decode();
  const scale = Math.min(2, 4096 / Math.sqrt(image.width * image.height), 16384 / Math.max(image.width, image.height));
  [canvas.width, canvas.height] = [image.width * scale, image.height * scale];
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return new Promise(resolve => canvas.toBlob(resolve));
}

/**
 * Puts up the sheet that is printed in place of the page. Empty markup takes it down.
 * @param {string} markup
 */
export function setSheet(markup) {
  document.getElementById('print')?.remove();
  if (!markup) return;
  const sheet = Object.assign(document.createElement('article'), { id: 'print', innerHTML: markup });
  for (const svg of sheet.querySelectorAll('svg')) svg.style.width = `${svg.viewBox.baseVal.width}px`;
  document.body.append(sheet);
}

const printPatience = 2000; // milliseconds
let printBegan = false;
let sheetIsUp = false; // true while the page itself calls for the dialog, so that its sheet is not made twice

/**
 * @param {Send} send
 * @param {string} markup
 */
export function printSheet(send, markup) {
  setSheet(markup);
  printBegan = false;
  // Once this action is over, for the dialog blocks the page.
  setTimeout(() => {
    try {
      sheetIsUp = true;
      window.print();
    } catch {
      return send('say', 'The browser did not allow printing.');
    } finally {
      sheetIsUp = false;
    }
    // In a sandboxed frame the call does nothing, and throws nothing.
    setTimeout(() => printBegan || send('say', 'The browser has not opened its print dialog.'), printPatience);
  });
}

/** @param {Send} send */
export function listenToPrint(send) {
  addEventListener('beforeprint', () => {
    printBegan = true;
    if (!sheetIsUp) send('before-print');
  });
  addEventListener('afterprint', () => setSheet(''));
}
