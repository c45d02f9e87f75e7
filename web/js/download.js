// Gets the page's own files: from its release's folder, or out of the page itself
// if that is the one file, where each is an element of gzipped data in base64.
import { element } from './dom.js';

export const oneFile = document.documentElement.hasAttribute('data-one-file');

/**
 * Returns the address of a file of the served site.
 * @param {string} path from the release's folder
 */
export const served = (path) => new URL(`../${path}`, import.meta.url);

/** @param {string} name */
function unpack(name) {
  const text = atob(element(`file-${name}`, HTMLScriptElement).text);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'));
}

/**
 * @param {string} path from the release's folder
 * @param {RequestCache} cache
 * @returns {Promise<ReadableStream<Uint8Array<ArrayBuffer>>>}
 */
export async function read(path, cache = 'default') {
  if (oneFile) return unpack(path.replace(/.*\//, ''));
  const response = await fetch(served(path), { cache });
  if (!response.ok || !response.body) throw new Error(`the server answered ${response.status}`);
  return response.body;
}

/**
 * Returns an address for a file that the browser loads by itself.
 * @param {string} path from the release's folder
 * @param {string} type
 */
export async function addressOf(path, type) {
  if (!oneFile) return served(path).href;
  return URL.createObjectURL(new Blob([await new Response(await read(path)).arrayBuffer()], { type }));
}

/**
 * Downloads and compiles a WebAssembly program.
 * @param {string} name
 * @param {HTMLProgressElement} bar its data-size is the program's
 */
export async function compile(name, bar) {
  bar.max = Number(bar.dataset.size) || 1;
  bar.value = 0;
  try {
    const counter = new TransformStream({
      transform(chunk, out) {
        bar.value += chunk.byteLength;
        out.enqueue(chunk);
      },
    });
    // A new response, since compiling insists on a type that some servers do not send.
    const headers = { 'Content-Type': 'application/wasm' };
    return await WebAssembly.compileStreaming(new Response((await read(name)).pipeThrough(counter), { headers }));
  } catch (cause) {
    if (oneFile) throw new Error('This copy of Tricolor is damaged or was cut short. Get the file again.', { cause });
    const why = cause instanceof WebAssembly.CompileError ? 'it arrived damaged' : /** @type {Error} */ (cause).message;
    const advice = why.endsWith('404') ? 'Reload the page: there may be a newer release.' : 'Check the connection, and try again.';
    throw new Error(`Tricolor could not download ${name} (${why}). ${advice}`, { cause });
  }
}
