// Whether memory stays level while the page is used and its workers are ended.
import { execFileSync } from 'node:child_process';
import { drawing, mesh, randomGraph } from './instances.js';
import { settle } from './session.js';

const rounds = Number(process.env.ROUNDS ?? 200);

/**
 * Returns what the page holds after a collection, in bytes or by count.
 * @param {import('./session.js').Session} session
 * @param {import('./session.js').Page} page
 * @returns {Promise<Record<string, number>>}
 */
async function weigh(session, page) {
  const [tab, browser] = [await page.context().newCDPSession(page), await session.browser.newBrowserCDPSession()];
  await settle(page);
  await page.waitForTimeout(3000); // Chromium gives a busy worker two seconds to end
  await tab.send('HeapProfiler.collectGarbage');
  const { processInfo } = await browser.send('SystemInfo.getProcessInfo');
  const renderers = processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => id);
  const kilobytes = execFileSync('ps', ['-o', 'rss=', '-p', renderers.join()], { encoding: 'utf8' }).trim().split(/\s+/).map(Number);
  return {
    'the tab’s process': 1024 * Math.max(...kilobytes),
    'Go, main thread': await page.evaluate(() => window.probe.memories[0].buffer.byteLength),
    'JavaScript heap': (await tab.send('Runtime.getHeapUsage')).usedSize,
    'HTML nodes': (await tab.send('Memory.getDOMCounters')).nodes,
    workers: page.workers().length,
  };
}

/**
 * Solves one graph to the end, and stops another that is too hard.
 * @param {import('./session.js').Page} page
 * @param {number} round
 */
function play(page, round) {
  const hard = { ...randomGraph(1000, 4.7), positions: mesh(40, 25, round).positions };
  return page.evaluate(async (files) => {
    const { send } = await window.pageModule('bridge.js');
    await window.tricolor.load(files.easy);
    await window.tricolor.solve();
    await window.tricolor.load(files.hard);
    send({ name: 'solve' });
    const busy = /** @type {HTMLElement} */ (document.getElementById('busy'));
    do await new Promise((resolve) => setTimeout(resolve, 20));
    while (!busy.hidden && !busy.textContent?.includes('node'));
    if (busy.hidden) throw new Error('the hard graph was decided before it could be stopped');
    send({ name: 'stop' });
  }, { easy: drawing(mesh(10, 10, round)), hard: drawing(hard) });
}

/** @type {import('./session.js').Benchmark} */
export async function memory(session, report) {
  const page = await session.open();
  await page.setViewportSize({ width: 480, height: 320 }); // software WebGL would take most of the time
  const warm = Math.ceil(rounds / 4);
  for (let round = 1; round <= warm; round++) await play(page, round);
  const before = await weigh(session, page);
  for (let round = warm + 1; round <= rounds; round++) await play(page, round);
  for (const [what, after] of Object.entries(await weigh(session, page))) {
    /** @param {number} x */
    const show = (x) => (after > 1e5 ? `${(x / 1e6).toFixed(1)} MB` : String(x));
    report(`Load, solve, stop, round ${warm} to ${rounds}: ${what}`, `${show(before[what])} to ${show(after)}`, '≤ +10%', after <= 1.1 * before[what]);
  }
}
