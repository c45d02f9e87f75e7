// The solver in the page's worker, beside the command on the same instances.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { cubicEdges, dimacs, randomFormula, randomGraph } from './instances.js';

/**
 * @typedef {import('./instances.js').Instance} Instance
 * @typedef {{milliseconds: number, status: string, nodes: number}} Timing
 */

/** Each family is tried at growing sizes, until `wanted` instances have taken a fitting time natively. */
const families = [
  { name: 'random, degree 4.7', engine: 'auto', from: 300, make: (/** @type {number} */ n) => randomGraph(n, 4.7) },
  { name: 'planted, degree 4.7', engine: 'auto', from: 400, make: (/** @type {number} */ n) => randomGraph(n, 4.7, true) },
  { name: 'random 3-SAT', engine: 'auto', from: 40, make: randomFormula },
  { name: 'edges of cubic graphs', engine: 'auto', from: 300, make: cubicEdges },
  { name: 'random, degree 4.7', engine: 'paper', from: 180, make: (/** @type {number} */ n) => randomGraph(n, 4.7) },
];
const [wanted, shortest, longest, repeats] = [2, 50, 1000, 3];

/**
 * @param {string} command
 * @param {Instance} instance
 * @param {string} engine
 * @returns {Timing}
 */
function native(command, instance, engine) {
  const [input, args] = [dimacs(instance), ['solve', '--json', '--multi', '--problem', instance.kind, '--engine', engine, '--timeout', `${3 * longest}ms`, '-']];
  const start = performance.now();
  const { stdout, stderr } = spawnSync(command, args, { input, encoding: 'utf8', maxBuffer: Infinity });
  const milliseconds = performance.now() - start;
  if (!stdout) throw new Error(stderr);
  const { status, stats } = JSON.parse(stdout);
  return { milliseconds, status, nodes: stats.nodes };
}

/**
 * Times the job that Solve sends, from the request to the reply.
 * @param {import('./session.js').Page} page
 * @param {Instance} instance
 * @param {string} engine
 * @returns {Promise<Timing>}
 */
function inWorker(page, instance, engine) {
  return page.evaluate(async (request) => {
    const { post } = await window.pageModule('workers.js');
    const start = performance.now();
    const text = await new Promise((resolve, reject) => {
      const message = { json: new TextEncoder().encode(request), bytes: new Uint8Array() };
      post('bench', 1, 'solve', message, (/** @type {Outcome} */ outcome, /** @type {Message} */ reply) => {
        if (outcome !== 'progress') (outcome === 'done' ? resolve : reject)(new TextDecoder().decode(reply.json));
      });
    });
    const milliseconds = performance.now() - start;
    const { status, stats } = JSON.parse(text);
    return { milliseconds, status, nodes: stats.nodes };
  }, JSON.stringify({ Instance: instance, Engine: engine }));
}

/**
 * Runs an instance in both places by turns, and returns the best time of each. It
 * gives up on the worker once the native time is out of range.
 * @param {import('./session.js').Page} page
 * @param {string} command
 * @param {Instance} instance
 * @param {string} engine
 */
async function timeBoth(page, command, instance, engine) {
  let [here, there] = [Infinity, Infinity];
  for (let i = 0; i < repeats; i++) {
    const a = native(command, instance, engine);
    here = Math.min(here, a.milliseconds);
    if (here < shortest || here > longest) break;
    const b = await inWorker(page, instance, engine);
    there = Math.min(there, b.milliseconds);
    if (a.status !== 'unknown' && (a.status !== b.status || a.nodes !== b.nodes)) {
      throw new Error(`the runs differ: ${JSON.stringify(a)} natively, and ${JSON.stringify(b)} in the worker`);
    }
  }
  return { here, there };
}

/** @type {import('./session.js').Benchmark} */
export async function speed(session, report) {
  const folder = mkdtempSync(join(tmpdir(), 'tricolor-'));
  try {
    const command = join(folder, 'tricolor');
    execFileSync('go', ['build', '-o', command, './solver/cmd/tricolor'], { cwd: fileURLToPath(new URL('../..', import.meta.url)) });
    const page = await session.open();
    await inWorker(page, randomGraph(10, 3), 'auto');
    for (const { name, engine, from, make } of families) {
      const what = `Worker to native, ${engine}: ${name}`;
      let [found, slow] = [0, 0];
      for (let n = from; found < wanted && slow < 3 && n < 100_000; n = 2 * Math.ceil(0.54 * n)) {
        const { here, there } = await timeBoth(page, command, make(n), engine);
        if (here > longest) slow++;
        if (here > longest || here < shortest) continue;
        found++;
        report(`${what}, n = ${n}`, `${(there / here).toFixed(1)}× (${there.toFixed(0)} to ${here.toFixed(0)} ms)`, '≤ 3×', there <= 3 * here);
      }
      if (found === 0) report(what, `no size takes ${shortest} to ${longest} ms`, '≤ 3×', false);
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
