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
 * @param {string} command
 * @param {families[number]} family
 */
function* fitting(command, { from, make, engine }) {
  for (let n = from, found = 0, slow = 0; found < wanted && slow < 3 && n < 100_000; n = 2 * Math.ceil(0.54 * n)) {
    const instance = make(n);
    const { milliseconds } = native(command, instance, engine);
    if (milliseconds > longest) slow++;
    if (milliseconds > longest || milliseconds < shortest || native(command, instance, engine).milliseconds < shortest) continue;
    found++;
    yield instance;
  }
}

/** @type {import('./session.js').Benchmark} */
export async function speed(session, report) {
  const folder = mkdtempSync(join(tmpdir(), 'tricolor-'));
  try {
    const command = join(folder, 'tricolor');
    execFileSync('go', ['build', '-o', command, './solver/cmd/tricolor'], { cwd: fileURLToPath(new URL('../..', import.meta.url)) });
    const page = await session.open();
    await inWorker(page, randomGraph(10, 3), 'auto');
    for (const family of families) {
      const [what, instances] = [`Worker to native, ${family.engine}: ${family.name}`, [...fitting(command, family)]];
      if (instances.length === 0) report(what, `no size takes ${shortest} to ${longest} ms`, '≤ 3×', false);
      for (const instance of instances) {
        let [here, there] = [Infinity, Infinity];
        for (let i = 0; i < repeats; i++) {
          const [a, b] = [native(command, instance, family.engine), await inWorker(page, instance, family.engine)];
          if (a.status !== b.status || a.nodes !== b.nodes) throw new Error(`${what}: ${JSON.stringify(a)} natively, ${JSON.stringify(b)} in the worker`);
          [here, there] = [Math.min(here, a.milliseconds), Math.min(there, b.milliseconds)];
        }
        report(`${what}, n = ${instance.names.length}`, `${(there / here).toFixed(1)}× (${there.toFixed(0)} to ${here.toFixed(0)} ms)`, '≤ 3×', there <= 3 * here);
      }
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
