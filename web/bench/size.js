// How much a visitor downloads.
import { gzipSync } from 'node:zlib';

/** @type {import('./session.js').Benchmark} */
export async function size(session, report) {
  const { server } = session;
  /** @param {Iterable<string>} paths */
  const gzipped = (paths) => [...paths].reduce((sum, path) => sum + gzipSync(server.files.get(path) ?? '').length, 0);
  const total = gzipped(server.files.keys());
  report('Every file of the site, gzipped', `${(total / 1e6).toFixed(2)} MB`, '≤ 5.5 MB', total <= 5.5e6);

  // The page has to paint with its programs held back, and all else that it asks for counts.
  const [page, usual] = [await session.blank(), server.withheld];
  [server.requests, server.withheld] = [[], /\.wasm$/];
  await page.goto(server.url);
  await page.waitForFunction(() => performance.getEntriesByName('first-contentful-paint').length > 0);
  while (!server.requests.some((path) => server.withheld.test(path))) await page.waitForTimeout(50);
  const early = gzipped(new Set(server.requests.filter((path) => !server.withheld.test(path))));
  server.withheld = usual;
  report('Before the first paint, gzipped, at most', `${(early / 1e3).toFixed(0)} KB`, '≤ 100 KB', early <= 100e3);
}
