// What lets a newcomer follow Watch: the welcome, chips, definitions, the legend and the outline.
import { expect, phone, test } from './fixtures.js';

async function watchWelcome(app, step) {
  await app.button('Watch').click();
  await expect(app.$('#position')).toContainText('1 / 16');
  await app.$('#scrub').fill(String(step));
  await expect(app.$('#position')).toContainText(`${step} / 16`);
  await app.settled();
}

/** Counts the pixels around a dot that have the hue of the ring for what is pointed at. */
async function ringAround(app, ref, dot) {
  const [pixel, { x, y, radius }] = [await app.pixels(), await app.locate(ref, dot)];
  let count = 0;
  for (let dx = -2 * radius; dx < 2 * radius; dx++) {
    const [r, g, b] = pixel({ x: x + dx, y });
    if (Math.abs(r - 0x4f) < 30 && Math.abs(g - 0x46) < 30 && b > 200) count++;
  }
  return count;
}

test('a chip and its thing light each other, and a definition keeps the place', async ({ app }) => {
  await app.button('Examples').click();
  await app.$('#examples-dialog').getByText('One guess is enough').click();
  await watchWelcome(app, 3);
  if ((await app.$('#close-up').getAttribute('aria-pressed')) === 'true') await app.button('Close-up').click();
  const chip = app.$('#sentence').getByRole('button', { name: 'b=R' });
  await expect(chip).toHaveAttribute('data-shape', 'circle');
  expect(await ringAround(app, 'v1', 1)).toBe(0);
  await chip.hover();
  expect(await ringAround(app, 'v1', 1)).toBeGreaterThan(0);
  const { x, y } = await app.locate('v2', 1);
  await app.page.mouse.move(x, y);
  await expect(app.$('#sentence .chip[data-lit]')).toHaveText(['c=R']);
  expect(await ringAround(app, 'v1', 1)).toBe(0);
  await chip.focus();
  expect(await ringAround(app, 'v1', 1)).toBeGreaterThan(0);

  const term = app.$('#gain').getByRole('button', { name: 'Work factor' });
  await term.press('Enter');
  await expect(app.$('#definition')).toBeFocused();
  await expect(app.$('#definition img')).toBeVisible();
  await app.expectAccessible();
  await app.press('Escape');
  await expect(term).toBeFocused();

  await app.button('Skip to the next new idea').click();
  await app.button('What is this?').click();
  await app.page.getByRole('link', { name: 'More in the tour' }).click();
  await expect(app.$('#figure-title')).toHaveText('Two colors are as good as gone');
  await expect(app.$('#figure-head .way-back')).toContainText('step 5');
  await app.page.goBack();
  await expect(app.$('#position')).toContainText('5 / 16');
  await expect(app.$('#caption .title')).toHaveText('Two colors left');

  await expect(app.$('#signs li').first()).toBeVisible();
  await app.button('Legend').click();
  await expect(app.$('#legend-dialog .contents section').first()).toContainText(/purple/i);
  await app.press('Escape');

  await app.button('Export').click();
  await app.page.getByRole('checkbox', { name: 'With the step’s caption' }).check();
  const { bytes } = await app.download(() => app.$('#export-dialog [value=svg]').click());
  expect(bytes.toString()).toContain('Two colors left');
  await app.button('Export').click();
  await app.page.getByRole('checkbox', { name: 'With the step’s caption' }).uncheck();
  await app.press('Escape');
});

test('a phone opens on what the page is and three ways in, and has a slider that a finger can use', async ({ launch }) => {
  const app = await launch(phone);
  await expect(app.$('#welcome .prose')).toBeInViewport({ ratio: 1 });
  for (const way of await app.$('#welcome li').all()) await expect(way).toBeInViewport({ ratio: 1 });
  await watchWelcome(app, 3);
  expect((await app.$('#scrub').boundingBox()).width).toBeGreaterThan(140);
  if ((await app.$('#close-up').getAttribute('aria-pressed')) === 'true') await app.button('Close-up').tap();
  await app.$('#sentence').getByRole('button', { name: 'b=R' }).tap();
  expect(await ringAround(app, 'v1', 1)).toBeGreaterThan(0);
  await app.button('Edit').tap();
  await app.button('Draw a graph').tap();
  await expect(app.$('#blank')).toBeVisible();
  await expect(app.$('#problems [aria-pressed=true]')).toHaveText('Vertices');
  await app.goto('#figure=21&step=4');
  await expect(app.$('#facts')).toBeVisible();
  await expect(app.$('#caption .title')).toBeInViewport({ ratio: 1 });
  await app.goto('#figure=8&whole');
  await expect(app.$('#figure-head[data-whole]')).toBeVisible();
  expect((await app.$('#scrub').boundingBox()).width).toBeGreaterThan(140);
});
