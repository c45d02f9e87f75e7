// Whether the page answers input while it works on 10,000 vertices.
import { dimacs, randomGraph } from './instances.js';
import { load, settle } from './session.js';

/** The longest wait for input, in milliseconds, that the Web Vitals call good. */
const patience = 200;

/**
 * Returns how long an action takes, and the longest task of the main thread
 * during it, which is the longest that an input could have waited.
 * @param {import('./session.js').Page} page
 * @param {() => Promise<unknown>} action
 */
async function time(page, action) {
  const tasks = await page.evaluateHandle(() => {
    /** @type {number[]} */
    const durations = [];
    new PerformanceObserver((list) => durations.push(...list.getEntries().map((task) => task.duration))).observe({ type: 'longtask' });
    return durations;
  });
  const start = performance.now();
  await action();
  await settle(page);
  return { seconds: (performance.now() - start) / 1000, stall: await tasks.evaluate((durations) => Math.max(0, ...durations)) };
}

/** @type {import('./session.js').Benchmark} */
export async function large(session, report) {
  const page = await session.open();
  const locate = () => page.evaluate(async () => (await window.pageModule('bridge.js')).locate('v9999'));
  const actions = {
    'opened and laid out': () => load(page, dimacs(randomGraph(10_000, 3))),
    async panned() {
      const before = await locate();
      await page.mouse.move(400, 350);
      await page.mouse.down({ button: 'right' });
      await page.mouse.move(500, 400, { steps: 10 });
      await page.mouse.up({ button: 'right' });
      if (Math.round((await locate()).x - before.x) !== 100) throw new Error('the drawing did not follow the mouse');
    },
    async solved() {
      await page.locator('#solve').click();
      await page.locator('#verdict[data-status=solved]').waitFor();
    },
  };
  for (const [what, action] of Object.entries(actions)) {
    const { seconds, stall } = await time(page, action);
    // The browser reports no task shorter than 50 ms.
    const measured = `longest stall ${stall ? stall.toFixed(0) : 'under 50'} ms, in ${seconds.toFixed(1)} s`;
    report(`10,000 vertices ${what}`, measured, `≤ ${patience} ms`, stall <= patience);
  }
}
