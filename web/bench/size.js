// How much a visitor downloads, and how long that takes on a slow line.
import { gzipSync } from 'node:zlib';
import { StaticServer } from '../test/server.js';

/** @param {number} bytes */
const megabytes = (bytes) => `${(bytes / 1e6).toFixed(2)} MB`;

/** @type {import('./session.js').Benchmark} */
export async function size(session, report) {
  const { server } = session;
  /** @param {Iterable<string>} paths */
  const gzipped = (paths) => [...new Set(paths)].reduce((sum, path) => sum + gzipSync(server.files.get(path) ?? '').length, 0);
  const total = gzipped(server.files.keys());
  report('Every file of the site, gzipped', megabytes(total), '≤ 7.5 MB', total <= 7.5e6);

  const usual = server.withheld;
  /**
   * The page has to get somewhere with some files held back, and all else that it asks for counts.
   * @param {RegExp} withheld
   * @param {(page: import('./session.js').Page) => Promise<unknown>} arrive
   */
  async function needed(withheld, arrive) {
    const page = await session.blank();
    [server.requests, server.withheld] = [[], withheld];
    await page.goto(server.url);
    await arrive(page);
    while (!server.requests.some((path) => withheld.test(path))) await page.waitForTimeout(50);
    await page.close();
    server.withheld = usual;
    return gzipped(server.requests.filter((path) => !withheld.test(path)));
  }
  const early = await needed(/\.wasm$/, (page) => page.locator('#opening svg:visible').waitFor());
  report('Before the first paint of the example, gzipped, at most', `${(early / 1e3).toFixed(0)} KB`, '≤ 100 KB', early <= 100e3);
  const drawing = await needed(/worker\.wasm$/, drawVertex);
  report('Before drawing, gzipped', megabytes(drawing), '≤ 3.8 MB', drawing <= 3.8e6);
}

/** @param {import('./session.js').Page} page */
async function drawVertex(page) {
  await page.evaluate(() => window.tricolor.ready);
  const before = await page.locator('#summary').innerText();
  await page.locator('#stage').press('n');
  await page.locator('#summary', { hasNotText: before }).waitFor();
}

/** @type {import('./session.js').Benchmark} */
export async function start(session, report) {
  const [bitsPerSecond, latency] = [1.6e6, 150];
  const server = await StaticServer.start('/tricolor/', new Map([...session.server.files].map(([path, data]) => [path, gzipSync(data)])));
  server.headers = { 'Content-Encoding': 'gzip' };
  try {
    const page = await session.blank();
    const line = await page.context().newCDPSession(page);
    await line.send('Network.enable');
    await line.send('Network.emulateNetworkConditions', { offline: false, latency, downloadThroughput: bitsPerSecond / 8, uploadThroughput: -1 });
    await page.goto(server.url);
    await drawVertex(page);
    const drawn = await page.evaluate(() => performance.now());
    const solved = await page.evaluate(() => window.tricolor.solve().then(() => performance.now()));
    const painted = await page.evaluate(() => performance.getEntriesByName('first-contentful-paint')[0].startTime);
    for (const [what, time] of Object.entries({ 'the example shows': painted, 'a vertex is drawn': drawn, 'an early Solve is answered': solved })) {
      report(`At 1.6 Mbit/s, ${what} after`, `${(time / 1000).toFixed(1)} s`);
    }
  } finally {
    server.stop();
  }
}
