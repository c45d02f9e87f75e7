// What the canvas does at rest, and how fast it animates.
import { dimacs, drawing, mesh, randomGraph } from './instances.js';
import { load, settle } from './session.js';

/** @typedef {import('./session.js').Page} Page */

/** @type {import('./session.js').Benchmark} */
export async function idle(session, report) {
  const page = await session.open();
  if ((await page.evaluate(() => window.probe.draws)) === 0) throw new Error('the probe sees no drawing at all');
  /** @param {string} fragment */
  const go = (fragment) => page.goto(session.server.url + fragment);
  const places = {
    'the studio': () => go('#'),
    'a paused run': async () => {
      await page.locator('#stage').press('PageDown');
      await page.locator('#caption[data-kind]:not([data-waiting])').waitFor();
    },
    'a figure': () => go('#figure=8'),
    Compare: () => go('#compare=growth'),
  };
  for (const [place, enter] of Object.entries(places)) {
    await enter();
    await page.waitForTimeout(1500);
    await settle(page);
    const { draws, changes } = await page.evaluate(async () => {
      const [before, records] = [window.probe.draws, /** @type {MutationRecord[]} */ ([])];
      const observer = new MutationObserver((more) => records.push(...more));
      observer.observe(document.body, { subtree: true, childList: true, attributes: true, characterData: true });
      await new Promise((resolve) => setTimeout(resolve, 2000));
      observer.disconnect();
      return { draws: window.probe.draws - before, changes: records.length };
    });
    report(`Idle for 2 s in ${place}`, `${draws} WebGL draws, ${changes} changes of HTML`, 'none', draws + changes === 0);
  }
}

/**
 * Counts frames for three seconds of motion. Whenever the motion ends, it sends
 * the next of the inputs, and the time that takes counts too.
 * @param {Page} page
 * @param {{name: string, value?: string}[]} inputs
 */
function framesPerSecond(page, inputs) {
  return page.evaluate(async (cycle) => {
    const { send } = await window.pageModule('bridge.js');
    let [drawn, sent] = [0, 0];
    const start = performance.now();
    while (performance.now() - start < 3000) {
      if (!document.querySelector('#app[data-moving]')) send(cycle[sent++ % cycle.length]);
      const before = window.probe.draws;
      await new Promise(requestAnimationFrame);
      if (window.probe.draws > before) drawn++;
    }
    return (1000 * drawn) / (performance.now() - start);
  }, inputs);
}

/**
 * Moves every vertex to and fro, between the given positions and the automatic layout.
 * @param {Page} page
 * @param {boolean} large
 */
async function moveAll(page, large) {
  await load(page, drawing(large ? mesh(40, 25, 1) : mesh(5, 2, 1)));
  await page.locator('#stage').press('l');
  await page.locator('#announcer', { hasText: 'Laid out' }).waitFor({ state: 'attached' });
  await settle(page);
  return framesPerSecond(page, [{ name: 'undo' }, { name: 'redo' }]);
}

/**
 * Plays the first steps of a run on a random graph, whose long edges cross everywhere.
 * @param {Page} page
 * @param {boolean} large
 */
async function watch(page, large) {
  await load(page, dimacs(randomGraph(large ? 1000 : 10, 5)));
  await page.locator('#stage').press('PageDown');
  await page.locator('#caption[data-kind]:not([data-waiting])').waitFor();
  // Counting the steps of the whole run would take a core from the drawing.
  await page.evaluate(async () => (await window.pageModule('bridge.js')).send({ name: 'player', value: 'stop' }));
  await settle(page);
  return framesPerSecond(page, ['next', 'next', 'previous', 'previous'].map((value) => ({ name: 'player', value })));
}

/** @type {import('./session.js').Benchmark} */
export async function frames(session, report) {
  const page = await session.open();
  for (const [what, animate] of Object.entries({ 'a mesh, all moving': moveAll, 'a random graph, in Watch': watch })) {
    let [small, large] = [0, 0];
    for (let turn = 0; turn < 2; turn++) {
      small += (await animate(page, false)) / 2;
      large += (await animate(page, true)) / 2;
    }
    const measured = `${((100 * large) / small).toFixed(0)}% (${large.toFixed(1)} to ${small.toFixed(1)} a second)`;
    report(`Frames, 1,000 vertices to 10: ${what}`, measured, '≥ 70%', large >= 0.7 * small);
  }
}
