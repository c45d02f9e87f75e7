// Starts the page, and implements window.tricolor.
import './wasm_exec.js';
import { bind } from './bind.js';
import { ask, host, running } from './bridge.js';
import { adoptCanvas, requireWebGL } from './canvas.js';
import { listenToControls } from './controls.js';
import { compile } from './download.js';
import { listenForFiles } from './files.js';
import { listenToKeys, listenToPointer } from './input.js';
import { keepOffline } from './offline.js';
import { watchScreen } from './screen.js';
import { useProgram } from './workers.js';

/**
 * Resolves when the first picture is on the canvas.
 * @param {(error: Error) => void} fail reports a failure that comes later
 */
export async function start(fail) {
  requireWebGL();
  const [app, worker] = await compile(['app.wasm', 'worker.wasm']);
  bind(document.body);
  adoptCanvas();
  globalThis.tricolorHost = host;
  const go = new Go();
  const ended = go.run(await WebAssembly.instantiate(app, go.importObject)).then(() => {
    throw new Error('Tricolor stopped unexpectedly. Reload the page to go on from the last autosave.');
  });
  ended.catch(fail);
  await Promise.race([running.connected, ended]);
  useProgram(worker);
  watchScreen();
  listenToControls();
  listenToPointer();
  listenToKeys();
  listenForFiles();
  await Promise.race([running.painted, ended]);
  document.documentElement.dataset.state = 'ready';
  keepOffline();
}

/**
 * The latest load. Calls that a script did not await still take their turns.
 * @type {Promise<unknown>}
 */
let loading = Promise.resolve();

/** @type {Tricolor['load']} */
export async function load(text, filename = '') {
  if (typeof text !== 'string' && !(text instanceof ArrayBuffer) && !(text instanceof Uint8Array)) {
    throw new TypeError('load takes a string, an ArrayBuffer or a Uint8Array');
  }
  const bytes = typeof text === 'string' ? new TextEncoder().encode(text) : new Uint8Array(text);
  const loaded = loading.then(() => ask({ name: 'file', value: String(filename) }, bytes));
  loading = loaded.catch(() => {});
  await loaded;
}

/** @type {Tricolor['solve']} */
export async function solve({ problem = '', engine = '' } = {}) {
  await loading;
  return JSON.parse(await ask({ name: 'script-solve', fields: { problem: String(problem), engine: String(engine) } }));
}
