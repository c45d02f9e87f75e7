// Puts the application together as one HTML file, for others to open.
import { addressOf, oneFile, read } from './download.js';

/** @type {Element | undefined} The one file as it was before it started. */
let untouched;

/** Call it before anything changes the page. */
export async function prepareOneFile() {
  if (!oneFile) return;
  untouched = /** @type {Element} */ (document.documentElement.cloneNode(true));
  const licenses = await addressOf('../licenses.txt', 'text/plain').catch(() => '');
  document.querySelector('a[href="licenses.txt"]')?.setAttribute('href', licenses);
}

/**
 * Returns a file of the site as gzipped data in base64.
 * @param {string} path
 * @returns {Promise<string>}
 */
async function pack(path) {
  const packed = await new Response((await read(path)).pipeThrough(new CompressionStream('gzip'))).blob();
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split(',')[1]);
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(packed);
  });
}

/** Fills in the form that web/internal/site writes, in which {{file PATH}} stands for a file. */
async function assemble() {
  const form = await new Response(await read('one-file.txt')).text();
  const parts = form.split(/\{\{file (\S+)\}\}/);
  return (await Promise.all(parts.map((part, i) => (i % 2 === 1 ? pack(part) : part)))).join('');
}

/**
 * Returns the one file, which will start at a fragment.
 * @param {string} fragment
 */
export async function buildPage(fragment) {
  try {
    const html = untouched ? `<!doctype html>\n${untouched.outerHTML}` : await assemble();
    const start = encodeURIComponent(fragment && fragment.replace(/^#*/, '#'));
    return new TextEncoder().encode(html.replace(/(<meta name="tricolor-start" content=")[^"]*/, (_, tag) => tag + start));
  } catch (cause) {
    throw new Error(`the page could not be put together (${/** @type {Error} */ (cause).message}); check the connection, and try again`, { cause });
  }
}
