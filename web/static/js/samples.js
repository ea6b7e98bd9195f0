// The inspector's sample files, made by the browser's own compressors.
import { offerSound } from './sound.js';

/** @typedef {Uint8Array<ArrayBuffer>} Bytes */

/** @param {Blob | ReadableStream | null} source */
const bytesOf = async source => new Uint8Array(await new Response(source).arrayBuffer());

/** @param {Bytes} data */
const gzip = async data => bytesOf(new Blob([data]).stream().pipeThrough(new CompressionStream('gzip')));

/**
 * Writes little-endian fields of 16 bits.
 * @param {number[]} values
 */
const fields = (...values) => Uint8Array.from(values.flatMap(value => [value & 255, value >> 8]));

/**
 * A ZIP with one entry deflated and one stored. A gzip file holds all that an entry needs: the stream, then its CRC-32.
 * @param {Bytes} text
 */
async function zip(text) {
  const entries = [], directory = [];
  for (const [name, data, method] of /** @type {const} */ ([['paragraph.txt', text, 8], ['start.txt', text.slice(0, 39), 0]])) {
    const packed = await gzip(data), body = method ? packed.slice(10, -8) : data;
    const version = 20, firstOf1980 = 33;
    const header = [fields(version, 0, method, 0, firstOf1980), packed.slice(-8, -4), fields(body.length, 0, data.length, 0, name.length, 0)];
    directory.push('PK\x01\x02', fields(version), ...header, fields(0, 0, 0, 0, 0, new Blob(entries).size, 0), name);
    entries.push('PK\x03\x04', ...header, name, body);
  }
  const end = fields(0, 0, 2, 2, new Blob(directory).size, 0, new Blob(entries).size, 0, 0);
  return bytesOf(new Blob([...entries, ...directory, 'PK\x05\x06', end]));
}

/**
 * A small tree against a sky.
 * @param {string} type
 */
async function picture(type) {
  const canvas = Object.assign(document.createElement('canvas'), { width: 128, height: 96 });
  const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d'));
  const sky = pen.createLinearGradient(0, 0, 0, 96);
  sky.addColorStop(0, '#bfe0ff');
  sky.addColorStop(1, '#fff1cf');
  pen.fillStyle = sky;
  pen.fillRect(0, 0, 128, 96);
  pen.lineWidth = 4;
  for (const [path, colour] of [['M52 16L24 48M80 48L56 80', '#135fba'], ['M52 16L108 80', '#d2600a']]) {
    pen.strokeStyle = colour;
    pen.stroke(new Path2D(path));
  }
  for (const [x, y, colour] of /** @type {const} */ ([[52, 16, '#1f2430'], [80, 48, '#1f2430'], [24, 48, '#e5533d'], [56, 80, '#2f9e5b'], [108, 80, '#6a5fd8']])) {
    pen.fillStyle = colour;
    pen.beginPath();
    pen.arc(x, y, 10, 0, 2 * Math.PI);
    pen.fill();
  }
  return bytesOf(await new Promise(made => canvas.toBlob(made, type, 0.8)));
}

/**
 * Breaks a text into lines that fit a width, at spaces where it can.
 * @param {string} text
 * @param {(line: string) => boolean} fits
 */
function wrap(text, fits) {
  const lines = [''];
  for (const character of text) {
    const line = lines.pop() ?? '', cut = line.lastIndexOf(' ') + 1 || line.length;
    if (character === '\n') lines.push(line, '');
    else if (character === ' ' || fits(line + character)) lines.push(line + character);
    else lines.push(line.slice(0, cut), line.slice(cut) + character);
  }
  return lines;
}

/**
 * Draws the start of a text for Go to code as a fax: one byte for the width, then one for each pixel, 1 for black.
 * @param {Bytes} data
 */
async function fax(data) {
  const width = 240, margin = 8, leading = 24, mostLines = 5;
  const canvas = Object.assign(document.createElement('canvas'), { width, height: mostLines * leading + 2 * margin });
  const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d'));
  pen.font = 'bold 20px sans-serif';
  const text = new TextDecoder().decode(data.slice(0, 1000)).trim();
  const lines = wrap(text, line => pen.measureText(line).width <= width - 2 * margin).slice(0, mostLines);
  lines.forEach((line, i) => pen.fillText(line, margin, margin + 19 + i * leading));
  const rgba = pen.getImageData(0, 0, width, lines.length * leading + 2 * margin).data;
  const opacities = rgba.filter((_, i) => i % 4 === 3);
  return Uint8Array.from([width, ...opacities.map(opacity => opacity >> 7)]);
}

/** @type {Record<string, (data: Bytes) => Promise<Bytes>>} */
const makers = { zip, fax, png: () => picture('image/png'), jpeg: () => picture('image/jpeg') };

let latest = 0;

/**
 * @param {Send} send
 * @param {string} name
 * @param {Bytes} data
 */
export async function sample(send, name, data) {
  const turn = ++latest;
  const made = await (makers[name] ?? gzip)(data).catch(() => new Uint8Array());
  if (turn !== latest) return;
  send('sampled', name, made);
  if (made.length === 0) send('say', 'The browser could not make this sample file.');
}

const loadingTime = 10_000; // milliseconds
let shown = '';

/**
 * Lets the stylesheet show the picture that is being inspected, or the Listen button play the sound.
 * @param {Send} send
 * @param {string} type
 * @param {Bytes} data
 */
export function specimen(send, type, data) {
  const audible = type.startsWith('audio/');
  setTimeout(URL.revokeObjectURL, loadingTime, shown); // the stylesheet may still be loading the last picture
  document.documentElement.style.removeProperty('--specimen');
  try {
    shown = URL.createObjectURL(new Blob([data], { type }));
  } catch {
    offerSound('');
    return send('say', `The browser did not allow ${audible ? 'playing the sound' : 'showing the picture'}.`);
  }
  offerSound(audible ? shown : '');
  if (audible) return;
  document.documentElement.style.setProperty('--specimen', `url(${shown})`);
}
