import { expect, test } from './fixtures.js';

test('loading shows progress, and then an example with one primary button', async ({ launch }) => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  const before = (page) => page.route('**/worker*.wasm', (route) => held.then(() => route.continue()));
  const app = await launch({ path: null, before, serviceWorkers: 'block' });
  const loaded = app.goto();
  await app.page.waitForFunction(() => document.getElementById('splash-progress')?.position > 0.2);
  await expect(app.$('#splash')).toBeVisible();
  release();
  await loaded;
  await expect(app.$('#splash')).toBeHidden();
  await expect(app.$('.primary:visible')).toHaveText(['Watch']);
  const { x, y, radius } = await app.locate('v0');
  const pixel = await app.pixels();
  expect(Math.min(...[-1, 0, 1].map((d) => pixel({ x: x - radius + d, y })[0]))).toBeLessThan(160);
});

test('without WebGL there is a message', async ({ launch }) => {
  const before = (page) => page.addInitScript(() => (HTMLCanvasElement.prototype.getContext = () => null));
  const app = await launch({ path: null, before });
  await expect(app.goto()).rejects.toThrow('WebGL');
  await expect(app.$('#splash')).toContainText('Tricolor draws with WebGL 2');
});

test('a failed download gives a message, and can be tried again', async ({ launch }) => {
  const before = (page) => page.route('**/app*.wasm', (route) => route.fulfill({ status: 503 }), { times: 1 });
  const app = await launch({ path: null, before, serviceWorkers: 'block' });
  await expect(app.goto()).rejects.toThrow('503');
  await expect(app.$('#splash')).toContainText('could not download');
  expect(app.faults.splice(0).filter((fault) => !fault.includes('503'))).toEqual([]);
  await app.expectAccessible();
  await app.button('Try again').click();
  await expect(app.button('Watch')).toBeVisible();
});
