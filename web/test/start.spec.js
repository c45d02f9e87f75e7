import { colorName, expect, test } from './fixtures.js';

/** Holds back the requests for a file, and returns the function that lets them through. */
async function hold(page, pattern) {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route(pattern, (route) => held.then(() => route.continue()));
  return release;
}

test('the first paint has the example, drawing starts before the solver is there, and an early Solve waits', async ({ launch }) => {
  const app = await launch({ path: null, serviceWorkers: 'block' });
  const [releaseApp, releaseSolver] = [await hold(app.page, '**/app.wasm'), await hold(app.page, '**/worker.wasm')];
  const loaded = app.goto();
  await expect(app.$('#opening svg:visible')).toHaveCount(1);
  await expect(app.$('#splash-progress')).toBeVisible();
  expect(await app.$('#opening svg:visible circle').count()).toBeGreaterThan(3);
  const title = await app.$('#opening-about .title').innerText();
  await app.expectAccessible();
  releaseApp();
  await loaded;
  await expect(app.$('#splash')).toBeHidden();
  await expect(app.$('#title')).toHaveValue(title);
  await expect(app.$('.primary:visible')).toHaveText(['Watch']);
  const { x, y, radius } = await app.locate('v0', 1);
  const pixel = await app.pixels();
  expect(colorName(pixel({ x: x - 0.68 * radius, y }))).toBe('R');

  await app.button('New').click();
  await app.press('n', 'n');
  await expect(app.$('#summary')).toContainText('2 vertices');
  await expect(app.$('#solver-wait')).toBeHidden();
  await app.button('Solve').click();
  await expect(app.$('#solver-wait')).toContainText('still loading');
  await app.button('Stop').click();
  await expect(app.$('#solver-wait')).toBeHidden();
  await app.button('Solve').click();
  releaseSolver();
  await expect(app.$('#verdict')).toHaveAttribute('data-status', 'solved');
  await expect(app.$('#solver-wait')).toBeHidden();
});

test('a solver that cannot be downloaded is named, and its notice goes once a retry succeeds', async ({ launch }) => {
  const before = (page) => page.route('**/worker.wasm', (route) => route.fulfill({ status: 503 }));
  const app = await launch({ before, serviceWorkers: 'block' });
  await app.button('Solve').click();
  await expect(app.$('#notices')).toContainText('could not download worker.wasm');
  await app.page.unrouteAll();
  await app.button('Solve').click();
  await expect(app.$('#verdict')).toHaveAttribute('data-status');
  await expect(app.$('#notices .notice')).toBeHidden();
  expect(app.faults.splice(0).filter((fault) => !fault.includes('503'))).toEqual([]);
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
