// Starts and ends the Web Workers. All run one program, which loads while the
// page is already in use. Jobs that come sooner wait for it.
import { element } from './dom.js';
import { addressOf, compile } from './download.js';

/**
 * @typedef {(outcome: Outcome, reply: Message) => void} Receiver
 * @typedef {{jobs: Map<number, Receiver>, worker?: Worker, started?: Promise<void>}} Thread
 */

/** @type {Promise<{program: WebAssembly.Module, script: string}> | undefined} */
let loading;
let loaded = false;
/** @type {Map<string, Thread>} */
const threads = new Map();

/** Loads the workers' program, unless that is done. After a failure, the next call tries again. */
export function loadSolver() {
  const load = async () => {
    const program = await compile('worker.wasm', element('solver-progress', HTMLProgressElement));
    const script = await addressOf('js/worker.js', 'text/javascript');
    loaded = true;
    return { program, script };
  };
  loading ??= load().finally(() => {
    if (!loaded) loading = undefined;
    showWaiting();
  });
  return loading;
}

function showWaiting() {
  const note = element('solver-wait', HTMLElement);
  const waiting = Boolean(loading) && !loaded && threads.size > 0;
  if (waiting === note.hidden) note.hidden = !waiting;
}

/**
 * The reply of a job that failed.
 * @param {string} cause
 * @returns {Message}
 */
export const failure = (cause) => ({ json: new TextEncoder().encode(cause), bytes: new Uint8Array() });

/**
 * @param {string} name
 * @param {Thread} thread
 * @param {string} cause
 */
function fail(name, thread, cause) {
  if (threads.get(name) !== thread) return;
  terminate(name);
  for (const receive of thread.jobs.values()) receive('failed', failure(cause));
}

/** @param {string} cause */
const stopped = (cause) => `the solver stopped unexpectedly (${cause}). Your drawing is safe, and you can try again`;

/**
 * @param {string} name
 * @param {Thread} thread
 */
async function start(name, thread) {
  const { program, script } = await loadSolver();
  if (threads.get(name) !== thread) return;
  try {
    thread.worker = new Worker(script, { name });
    thread.worker.postMessage({ program });
  } catch (cause) {
    throw new Error(stopped('the browser refused to start it'), { cause });
  }
  thread.worker.addEventListener('error', (event) => {
    event.preventDefault();
    fail(name, thread, stopped(event.message || 'it could not be started'));
  });
  thread.worker.addEventListener('message', ({ data }) => {
    if (data.died) {
      fail(name, thread, stopped(data.died));
      return;
    }
    const receive = thread.jobs.get(data.id);
    if (data.outcome !== 'progress') thread.jobs.delete(data.id);
    receive?.(data.outcome, data.reply);
  });
}

/**
 * @param {string} name
 * @param {number} id
 * @param {string} job
 * @param {Message} request
 * @param {Receiver} receive
 */
export function post(name, id, job, request, receive) {
  /** @type {Thread} */
  const thread = threads.get(name) ?? { jobs: new Map() };
  threads.set(name, thread);
  thread.jobs.set(id, receive);
  const send = () => thread.worker?.postMessage({ id, job, request }, [request.json.buffer, request.bytes.buffer]);
  (thread.started ??= start(name, thread)).then(send).catch((error) => fail(name, thread, error.message));
  showWaiting();
}

/** @param {string} name */
export function terminate(name) {
  threads.get(name)?.worker?.terminate();
  threads.delete(name);
  showWaiting();
}
