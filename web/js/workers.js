// Starts and ends the Web Workers. All run one compiled program.

/**
 * @typedef {(outcome: Outcome, reply: Message) => void} Receiver
 * @typedef {{worker: Worker, jobs: Map<number, Receiver>}} Thread
 */

/** @type {WebAssembly.Module} */
let program;
/** @type {Map<string, Thread>} */
const threads = new Map();

/** @param {WebAssembly.Module} module */
export function useProgram(module) {
  program = module;
}

/**
 * @param {string} name
 * @returns {Thread}
 */
function start(name) {
  const worker = new Worker(new URL('worker.js', import.meta.url), { name });
  /** @type {Thread} */
  const thread = { worker, jobs: new Map() };
  /** @param {string} cause */
  const die = (cause) => {
    if (threads.get(name) === thread) terminate(name);
    const json = new TextEncoder().encode(`the solver stopped unexpectedly (${cause}). Your drawing is safe, and you can try again`);
    for (const receive of thread.jobs.values()) receive('failed', { json, bytes: new Uint8Array() });
  };
  worker.addEventListener('error', (event) => {
    event.preventDefault();
    die(event.message || 'it could not be started');
  });
  worker.addEventListener('message', ({ data }) => {
    if (data.died) {
      die(data.died);
      return;
    }
    const receive = thread.jobs.get(data.id);
    if (data.outcome !== 'progress') thread.jobs.delete(data.id);
    receive?.(data.outcome, data.reply);
  });
  worker.postMessage({ program });
  threads.set(name, thread);
  return thread;
}

/**
 * @param {string} name
 * @param {number} id
 * @param {string} job
 * @param {Message} request
 * @param {Receiver} receive
 */
export function post(name, id, job, request, receive) {
  const { worker, jobs } = threads.get(name) ?? start(name);
  jobs.set(id, receive);
  worker.postMessage({ id, job, request }, [request.json.buffer, request.bytes.buffer]);
}

/** @param {string} name */
export function terminate(name) {
  threads.get(name)?.worker.terminate();
  threads.delete(name);
}
