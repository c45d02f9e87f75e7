// One Web Worker. Its first message is the compiled program, and the rest are jobs.
// The builder puts Go's wasm_exec.js above this line.

/** @type {Promise<void>} */
let started;

/** @param {unknown} cause */
function die(cause) {
  postMessage({ died: cause instanceof Error ? cause.message : String(cause) });
}

/** @param {WebAssembly.Module} program */
async function start(program) {
  const go = new Go();
  const instance = await WebAssembly.instantiate(program, go.importObject);
  // Go ends only on a fault that it cannot recover from.
  go.run(instance).then(() => die('it probably ran out of memory'), die);
}

/** @param {{id: number, job: string, request: Message}} order */
async function work({ id, job, request }) {
  await started;
  globalThis.tricolorJob(job, request, (outcome, reply) => {
    postMessage({ id, outcome, reply }, [reply.json.buffer, reply.bytes.buffer]);
  });
}

addEventListener('messageerror', () => die('the browser would not hand it its program'));
addEventListener('message', ({ data }) => {
  if (data.program) started = start(data.program);
  else work(data).catch(die);
});
