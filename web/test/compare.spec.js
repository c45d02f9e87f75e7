import { expect, phone, test } from './fixtures.js';
import { hard, k4 } from './graphs.js';

const growth = '#compare=growth&v=1&family=planted&from=6&to=22&degree=5&samples=3&seed=1&patience=1&algorithms=paper+backtracking+lawler';
const racer = (app, id) => app.$(`[data-racer=${id}]`);
const leaves = async (app, id) => Number((await racer(app, id).locator('.leaves').innerText()).replaceAll(',', ''));
const racers = (app) => app.page.workers().length;
const exported = async (app, format) => String((await app.download(() => app.button(`Export ${format}`).click())).bytes);
const field = (app, name) => app.page.getByRole('spinbutton', { name, exact: true });

/** Leaves out the tenth column of a study's CSV, which is the time. */
const counts = (csv) => csv.split('\n').map((line) => line.split(',').toSpliced(9, 1).join());

test('all twelve race on the drawing, and the one-sided ones say unknown', async ({ app }) => {
  await app.load(k4, '<img src=x>.col');
  await app.page.getByRole('link', { name: 'Compare' }).click();
  await app.button('Race').click();
  await app.button('Start the race').click();
  await expect(app.$('#announcer')).toContainText('The race is over');
  for (const id of ['paper', 'warmup', 'csp', 'auto', 'lookahead', 'learn', 'backtracking', 'dsatur', 'lawler']) await expect(racer(app, id)).toContainText('unsolvable');
  for (const id of ['restriction', 'schoening']) await expect(racer(app, id).locator('.answer')).toHaveText('unknown');
  expect(await leaves(app, 'backtracking')).toBe(6);
  await app.expectAccessible();

  expect(await exported(app, 'CSV')).toContain('\nbacktracking,vertex,4,1,unsolvable,16,6,');
  const title = await app.page.evaluate(
    (svg) => new DOMParser().parseFromString(svg, 'image/svg+xml').querySelector('text').textContent, await exported(app, 'SVG'));
  expect(title).toBe('Race: <img src=x>.col');
});

test('bars grow while a race runs, and each racer stops by itself', async ({ app }) => {
  await app.load(hard);
  await app.goto('#compare=race&algorithms=backtracking+schoening');
  await app.button('Start the race').click();
  await expect.poll(() => leaves(app, 'backtracking')).toBeGreaterThan(0);
  const busy = racers(app);

  await app.button('Stop Plain backtracking').focus();
  await app.press('Enter');
  await expect(racer(app, 'backtracking')).toContainText('stopped');
  await expect(app.button('Stop Plain backtracking')).toBeFocused();
  const [frozen, going] = [await leaves(app, 'backtracking'), await leaves(app, 'schoening')];
  await expect.poll(() => leaves(app, 'schoening')).toBeGreaterThan(going);
  expect(await leaves(app, 'backtracking')).toBe(frozen);
  const length = (id) => racer(app, id).locator('.leaves').evaluate((lane) => Number(lane.style.getPropertyValue('--length')));
  expect(await length('backtracking')).toBeGreaterThan(0.5);
  expect(await length('schoening')).toBeGreaterThan(0);

  await app.press('Escape');
  await expect(racer(app, 'schoening')).toContainText('stopped');
  await expect.poll(() => racers(app)).toBeLessThanOrEqual(busy - 2);
});

test('growth draws the bounds and fitted bases, and its link gives the same counts', async ({ app, launch }) => {
  await app.goto(growth);
  await field(app, 'Seed').fill('42');
  await app.press('Tab');
  await app.button('Measure').click();
  await expect(app.$('#compare-status')).toHaveText('Finished.');
  const base = await app.$('[data-algorithm=lawler] b').innerText();
  expect(parseFloat(base)).toBeGreaterThan(1.05);
  expect(parseFloat(base)).toBeLessThan(1.4422);
  const svg = await exported(app, 'SVG');
  for (const label of ['3ⁿ', '1.5ⁿ', '1.4422ⁿ', '1.36443ⁿ', '1.3289ⁿ', `Lawler ${base}`]) {
    await expect(app.$('#compare-plot').getByText(label, { exact: true })).toBeVisible();
    expect(svg).toContain(`>${label}<`);
  }
  await expect(app.$('#compare-plot')).toHaveAccessibleName(/Lawler’s independent sets: 1\.\d+ to the n/);
  await app.$('#compare-numbers summary').click();
  await expect(app.page.getByRole('columnheader', { name: 'Lawler' })).toBeVisible();
  await app.expectAccessible();
  await app.$('#compare-numbers summary').click();

  const csv = await exported(app, 'CSV');
  await app.button('Share').click();
  await app.expectAccessible();
  await app.button('Copy link').click();
  const reader = await launch({ path: await app.page.evaluate(() => navigator.clipboard.readText()) });
  await expect(reader.$('#compare-status')).toHaveText('Finished.');
  expect(counts(await exported(reader, 'CSV'))).toEqual(counts(csv));
  expect(csv).toContain('\nlawler,planted,22,5,4202,');
});

test('a bad setting or link gets a message, and changes nothing', async ({ app }) => {
  await app.goto(growth);
  await field(app, 'To n').fill('99999');
  await app.press('Tab');
  await expect(app.$('#notices')).toContainText('“To n” must be a whole number from 6 to 2000');
  await expect(field(app, 'To n')).toHaveValue('22');
  await app.goto('#compare=growth&v=9&to=30');
  await expect(app.$('#notices')).toContainText('newer Tricolor');
  await expect(field(app, 'To n')).toHaveValue('22');
});

test('the sweep works by touch on a dark phone', async ({ launch }) => {
  const app = await launch({ ...phone, colorScheme: 'dark', path: '#compare=sweep&from=2&to=12&n=90&samples=5&algorithms=' });
  await app.button('Go to the settings').tap();
  await expect(field(app, 'Vertices')).toBeInViewport();
  await app.page.getByRole('checkbox', { name: 'DSATUR' }).tap();
  await app.button('Measure').tap();
  await expect(app.$('#compare-status')).toHaveText('Finished.');
  await expect(app.$('#compare-plot')).toBeInViewport();
  await expect(app.$('[data-algorithm=dsatur] b')).toHaveText(/peak at [45]/);
  for (const tab of ['Easy–hard–easy', 'Growth', 'Race']) {
    await app.button(tab).tap();
    expect(await app.$('#compare').evaluate((page) => page.scrollWidth)).toBeLessThanOrEqual(360);
    await app.expectAccessible();
  }
});
