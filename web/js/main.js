// Starts the page, and implements window.tricolor.
import './wasm_exec.js';
import { bind } from './bind.js';
import { ask, disconnect, download, host, running, send } from './bridge.js';
import { adoptCanvas, requireWebGL } from './canvas.js';
import { listenToControls } from './controls.js';
import { element } from './dom.js';
import { compile } from './download.js';
import { listenForFiles } from './files.js';
import { listenToKeys, listenToPointer } from './input.js';
import { keepWork } from './keep.js';
import { keepOffline } from './offline.js';
import { buildPage, prepareOneFile } from './one-file.js';
import { watchScreen } from './screen.js';
import { checkPersistence } from './storage.js';
import { listenForUnread } from './unread.js';
import { loadSolver } from './workers.js';

/**
 * Runs the page's program. The promise rejects if that ends, as it should not.
 * @param {WebAssembly.Module} program
 */
async function run(program) {
  const go = new Go();
  const trapped = new Promise((resolve) => window.addEventListener('error', ({ error }) => error instanceof WebAssembly.RuntimeError && resolve(error)));
  await Promise.race([go.run(await WebAssembly.instantiate(program, go.importObject)), trapped]);
  throw new Error('Tricolor stopped unexpectedly. Reload the page to go on from the last autosave.');
}

/** A button with data-save-page="NAME" downloads the one file, which starts at the button's value. */
function listenToSavePage() {
  for (const button of document.querySelectorAll('button[data-save-page]')) {
    button.addEventListener('click', async () => {
      if (button.hasAttribute('aria-disabled')) return;
      button.setAttribute('aria-disabled', 'true');
      try {
        download(button.getAttribute('data-save-page') ?? '', 'text/html', await buildPage(button.getAttribute('value') ?? ''));
      } catch (error) {
        send({ name: 'error', value: /** @type {Error} */ (error).message });
      }
      button.removeAttribute('aria-disabled');
    });
  }
}

/**
 * Resolves when the first picture is on the canvas. The solver may still be loading.
 * @param {(error: Error) => void} fail reports a failure that comes later
 */
export async function start(fail) {
  requireWebGL();
  await prepareOneFile();
  const program = await compile('app.wasm', element('splash-progress', HTMLProgressElement));
  // If this fails, the first job tries again and reports it.
  const solver = loadSolver().catch(() => {});
  bind(document.body);
  adoptCanvas();
  globalThis.tricolorHost = host;
  const ended = run(program);
  ended.catch((error) => {
    disconnect(error);
    fail(error);
  });
  await Promise.race([running.connected, ended]);
  watchScreen();
  keepWork();
  listenToControls();
  listenForUnread();
  listenToPointer();
  listenToKeys();
  listenForFiles();
  listenToSavePage();
  await Promise.race([running.painted, ended]);
  document.documentElement.dataset.state = 'ready';
  checkPersistence('persisted');
  solver.then(keepOffline);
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
export async function solve({ problem = '', engine = '', colors = '' } = {}) {
  await loading;
  return JSON.parse(await ask({ name: 'script-solve', fields: { problem: String(problem), engine: String(engine), colors: String(colors) } }));
}
