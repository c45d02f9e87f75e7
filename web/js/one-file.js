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
 * @param {Blob} data
 * @returns {Promise<string>}
 */
function base64(data) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split(',')[1]);
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(data);
  });
}

/**
 * The service worker may be fetching the same file. Where two requests share an entry that is too
 * large for Chromium's cache, as in a private window, one of them fails.
 * @param {string} path
 */
const readAlone = (path) => read(path, 'no-store');

/** @param {string} path */
const text = async (path) => new Response(await readAlone(path)).text();

/**
 * Returns what a field of the form stands for: text as it is, a module with bare imports
 * in base64, or a file gzipped in base64.
 * @param {string} field
 */
async function fill(field) {
  const [how, path] = field.split(' ');
  if (how === 'text') return text(path);
  if (how === 'module') return base64(new Blob([(await text(path)).replace(/(from |import |import\()'\.\//g, "$1'")]));
  return base64(await new Response((await readAlone(path)).pipeThrough(new CompressionStream('gzip'))).blob());
}

/** Fills in the form that web/internal/site writes. */
async function assemble() {
  const parts = (await text('one-file.txt')).split(/\{\{((?:file|module|text) \S+?)\}\}/);
  return (await Promise.all(parts.map((part, i) => (i % 2 === 1 ? fill(part) : part)))).join('');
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
