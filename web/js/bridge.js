// The two directions between JavaScript and Go: send and ask go in, and Go's
// shell.Host comes out.
import { setFragment } from './address.js';
import { afterRender, publish } from './bind.js';
import { pixelRatio } from './canvas.js';
import { course } from './course.js';
import { oneFile } from './download.js';
import { buildPage } from './one-file.js';
import { shared, tab } from './storage.js';
import { failure, post, terminate } from './workers.js';

/**
 * @typedef {{name: string, [field: string]: unknown}} Input Go's shell.Input
 * @typedef {object} App
 * @property {(input: string, bytes?: Uint8Array) => boolean} handle
 * @property {(id: number, outcome: Outcome, reply: Message) => void} receive
 * @property {(ref: string, dot: number) => {x: number, y: number, radius: number} | null} locate
 */

/** @type {App | undefined} */
let app;
/** @type {Map<number, {resolve: (value: string) => void, reject: (error: Error) => void}>} */
const promises = new Map();
let lastPromise = 0;
const signals = new EventTarget();

/** @param {string} name */
const signal = (name) => new Promise((resolve) => signals.addEventListener(name, resolve));

/** How far Go has come in starting. */
export const running = { connected: signal('connected'), painted: signal('painted') };

/**
 * Gives Go an input, and reports whether it meant something.
 * @param {Input} input
 * @param {Uint8Array} [bytes]
 */
export function send(input, bytes) {
  return app?.handle(JSON.stringify(input), bytes) ?? false;
}

/**
 * Gives Go an input that it answers later.
 * @param {Input} input
 * @param {Uint8Array} [bytes]
 * @returns {Promise<string>}
 */
export function ask(input, bytes) {
  return new Promise((resolve, reject) => {
    if (!app) throw new Error('Tricolor has stopped. Reload the page.');
    promises.set(++lastPromise, { resolve, reject });
    send({ ...input, promise: lastPromise }, bytes);
  });
}

/**
 * Returns where a part such as "v3", or its dot counted from 1, is in the window.
 * @param {string} ref
 */
export const locate = (ref, dot = 0) => app?.locate(ref, dot);

/**
 * Lets go of a Go program that has ended, and of all that waited for it.
 * @param {Error} error
 */
export function disconnect(error) {
  app = undefined;
  for (const id of promises.keys()) takePromise(id)?.reject(error);
  // With no model there is no dialog to cover the message.
  publish('shell', {});
  for (const popover of document.querySelectorAll(':popover-open')) /** @type {HTMLElement} */ (popover).hidePopover();
}

/** @param {number} id */
function takePromise(id) {
  const promise = promises.get(id);
  promises.delete(id);
  return promise;
}

/** @param {string} text */
function copy(text) {
  const event = window.event;
  if (event instanceof ClipboardEvent) {
    event.clipboardData?.setData('text/plain', text);
    return;
  }
  const select = () => {
    const field = document.activeElement?.parentElement?.querySelector('input, textarea');
    if (field instanceof HTMLInputElement || field instanceof HTMLTextAreaElement) field.select();
    document.execCommand('copy');
  };
  // Pages served without TLS have no clipboard object.
  if (navigator.clipboard) navigator.clipboard.writeText(text).catch(select);
  else afterRender(select);
}

/**
 * @param {string} filename
 * @param {string} type
 * @param {Uint8Array<ArrayBuffer>} bytes
 */
export function download(filename, type, bytes) {
  const href = URL.createObjectURL(new Blob([bytes], { type }));
  Object.assign(document.createElement('a'), { href, download: filename }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** @param {boolean} on */
function fullscreen(on) {
  // Presentation mode works in a window too, so a refusal is no fault.
  if (on) document.documentElement.requestFullscreen?.().catch(() => {});
  else if (document.fullscreenElement) document.exitFullscreen().catch(() => {});
}

/** @param {string} id */
function focus(id) {
  const target = document.getElementById(id);
  target?.focus({ preventScroll: id === 'stage' });
  if (target instanceof HTMLInputElement) target.select();
}

/**
 * Returns the same functions, and those of objects among them, made safe for Go: an
 * exception would end its program, so it becomes a message to the user.
 * @param {object} calls
 * @returns {object}
 */
function guard(calls) {
  /** @type {(name: string, call: Function) => Function} */
  const guarded = (name, call) => (/** @type {unknown[]} */ ...args) => {
    try {
      return call(...args);
    } catch (error) {
      const value = `the browser refused something that the page asked of it (${name}: ${/** @type {Error} */ (error)?.message})`;
      setTimeout(() => send({ name: 'error', value }));
      return undefined;
    }
  };
  return Object.fromEntries(Object.entries(calls).map(([name, call]) => [name, typeof call === 'function' ? guarded(name, call) : guard(call)]));
}

/** What Go calls. Nothing here calls back into Go before it returns. */
export const host = guard({
  shared,
  tab,
  course,
  pixelRatio,
  setFragment,
  copy,
  download,
  fullscreen,
  terminate,
  /** @param {App} exports */
  connect(exports) {
    app = exports;
    signals.dispatchEvent(new Event('connected'));
  },
  // Ebiten sizes its canvas anew when it hears of a resize.
  rescale: () => setTimeout(() => window.dispatchEvent(new Event('resize'))),
  /** @type {(milliseconds: number, call: () => void) => void} */
  after: (milliseconds, call) => void setTimeout(() => app && call(), milliseconds),
  painted: () => signals.dispatchEvent(new Event('painted')),
  /** @type {(section: string, json: string) => void} */
  render: (section, json) => publish(section, JSON.parse(json)),
  /** @type {(worker: string, id: number, job: string, request: Message) => void} */
  post: (worker, id, job, request) => post(worker, id, job, request, (outcome, reply) => app?.receive(id, outcome, reply)),
  /** @type {(id: number, value: string) => void} */
  resolve: (id, value) => afterRender(() => takePromise(id)?.resolve(value)),
  /** @type {(id: number, message: string) => void} */
  reject: (id, message) => afterRender(() => takePromise(id)?.reject(new Error(message))),
  /** @param {string} id */
  focus: (id) => afterRender(() => focus(id)),
  // The one file is on a disk or behind a course's sign-in, and the address of neither helps others.
  address: () => (oneFile ? '' : location.origin + location.pathname),
  /** @type {(id: number, fragment: string) => void} */
  buildPage(id, fragment) {
    buildPage(fragment).then(
      (bytes) => app?.receive(id, 'done', { json: new Uint8Array(), bytes }),
      (error) => app?.receive(id, 'failed', failure(error.message)),
    );
  },
});
