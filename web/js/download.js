// Downloads and compiles the WebAssembly programs, and shows the progress.
import { element } from './dom.js';

/**
 * @param {string[]} names
 * @returns {Promise<WebAssembly.Module[]>}
 */
export function compile(names) {
  const bar = element('splash-progress', HTMLProgressElement);
  bar.max = Number(bar.dataset.size) || 1;
  bar.value = 0;
  return Promise.all(
    names.map(async (name) => {
      try {
        const response = await fetch(new URL(`../${name}`, import.meta.url));
        if (!response.ok || !response.body) throw new Error(`the server answered ${response.status}`);
        const counter = new TransformStream({
          transform(chunk, out) {
            bar.value += chunk.byteLength;
            out.enqueue(chunk);
          },
        });
        // A new response, since compiling insists on a type that some servers do not send.
        const headers = { 'Content-Type': 'application/wasm' };
        return await WebAssembly.compileStreaming(new Response(response.body.pipeThrough(counter), { headers }));
      } catch (cause) {
        const why = cause instanceof WebAssembly.CompileError ? 'it arrived damaged' : /** @type {Error} */ (cause).message;
        throw new Error(`Tricolor could not download ${name} (${why}). Check the connection, and try again.`, { cause });
      }
    }),
  );
}
