import { readFileSync } from 'node:fs';
import { test, expect, phone } from './fixtures.js';

const data = (name) => JSON.parse(readFileSync(new URL(`../../assets/figures/${name}.json`, import.meta.url), 'utf8'));
const ids = data('contents').flatMap((section) => section.pages);

/** Waits until a case of a figure is on show. */
async function shown(app, id, label) {
  await expect(app.$(`#figure-head[data-id="${id}"]:not([data-loading])`)).toBeAttached();
  if (label) await expect(app.$('#caption .title')).toHaveText(label);
}

async function open(app, id, number = 1) {
  await app.goto(`#figure=${id}&case=${number}`);
  await shown(app, id, data(`pages/${id}`).cases[number - 1].label);
}

/** Reads the part of the canvas that no panel covers, and counts what is drawn there. */
async function drawing(app) {
  const [pixel, box] = [await app.pixels(), await app.$('#free').boundingBox()];
  const paper = pixel({ x: box.x + 1, y: box.y + 1 }).join();
  const ink = [];
  for (let y = box.y; y < box.y + box.height; y += 3) {
    for (let x = box.x; x < box.x + box.width - 50; x += 3) {
      const color = pixel({ x, y }).join();
      if (color !== paper) ink.push(color);
    }
  }
  return ink;
}

for (const id of ids.filter((page) => data(`pages/${page}`).cases)) {
  test(`figure ${id} plays to its end`, async ({ app }) => {
    const { title, cases } = data(`pages/${id}`);
    for (const [i, { shots }] of cases.entries()) {
      await open(app, id, i + 1);
      await expect(app.$('#figure-title')).toHaveText(title);
      await app.$('#speed').selectOption('16');
      await app.button('Play').click();
      await expect(app.$('#onward')).toHaveAttribute('data-ready');
      await expect(app.$('#position')).toHaveText(/ (\d+) \/ \1$/);
      const last = shots?.at(-1);
      if (last?.outcome ?? last?.say) await expect(app.$('#sentence')).toHaveText(last.outcome ?? last.say);
      expect((await drawing(app)).length).toBeGreaterThan(300);
    }
    await app.$('#speed').selectOption('1');
  });
}

test('the index has every page with a picture, and previous and next walk the tour', async ({ app }) => {
  await app.page.getByRole('link', { name: 'Figures', exact: true }).click();
  await expect(app.$('#tour .gallery > a')).toHaveCount(ids.length);
  await expect(app.$('#tour img[src]')).toHaveCount(ids.length - 1);
  await expect(app.$('#tour-lead')).toContainText('our reconstructions');
  await app.expectAccessible();

  await app.page.getByRole('link', { name: 'Figure 4 · Lemma 2' }).click();
  await shown(app, '4');
  await app.page.getByRole('link', { name: 'Next', exact: true }).click();
  await shown(app, 'lemma3');
  await app.page.getByRole('link', { name: 'Previous', exact: true }).click();
  await shown(app, '4');
  await app.page.goBack();
  await shown(app, 'lemma3');

  await app.goto('#figure=99');
  await expect(app.$('#notices')).toContainText('There is no figure “99”');
  await expect(app.$('#tour')).toBeVisible();
});

test('a figure is stepped, dragged, exported and opened in the studio', async ({ app }) => {
  await open(app, '8');
  const first = await drawing(app);
  await app.button('Next step').click();
  await expect(app.$('#sentence')).toContainText('Only w=R forbids v=R');
  expect(await drawing(app)).not.toEqual(first);
  await app.expectAccessible();

  const from = await app.locate('v1');
  await app.drag(from, { x: from.x + 20, y: from.y - 50 });
  expect((await app.locate('v1')).y).toBeCloseTo(from.y - 50, 0);

  await app.button('Last step').click();
  await expect(app.$('#gain')).toContainText('Work factor 1.3247');
  await app.button('Share or export').click();
  await expect(app.$('#figure-link')).toHaveValue(/#figure=8&step=5$/);
  await expect(app.$('#figure-snippet')).toHaveValue(/<iframe src=".*\?embed#figure=8"/);
  await app.expectAccessible();
  const { name, bytes } = await app.download(() => app.$('[data-send="figure-export"][value="svg"]').click());
  expect([name, bytes.includes('λ(3, 2) = 1.3247')]).toEqual(['figure-8-1.svg', true]);

  await app.button('Open in studio').click();
  await expect(app.$('#app')).toHaveAttribute('data-view', 'studio');
  await app.button('Watch').click();
  await expect(app.$('#caption .title')).toHaveText('The problem');
  await app.button('Next step').click();
  await expect(app.$('#sentence')).toContainText('Only w=R forbids v=R');
});

test('the work-factor page computes λ and finds the best ε', async ({ app }) => {
  await app.goto('#figure=work-factors');
  await expect(app.$('#base')).toContainText('ε = 0.095543 the time is 1.36443');
  await expect(app.$('#lemmas [data-worst] a')).toHaveText(['Lemma 12', 'Lemma 13', 'Lemma 17']);
  await app.$('#vector').fill('');
  await app.$('#vector').pressSequentially('5, 6, 7, 8');
  await expect(app.$('#lambda')).toHaveText(/λ\(5, 6, 7, 8\) = 1\.243[23]/);
  await app.$('#vector').fill('5, x');
  await expect(app.$('#vector-answer')).toContainText('Branch 2 is not a drop');

  await app.$('#epsilon').press('End');
  await expect(app.$('#lemmas [data-worst] a')).toHaveText(['Lemma 11']);
  await app.expectAccessible();
  await app.button('Go to the optimum').click();
  await expect(app.$('#base')).toContainText('0.095543');
  await expect(app.$('#constants strong')).toHaveText(['1.36443', '1.8072', '1.34488', '1.3289']);
});

test('an embedded figure animates by itself, with only its caption and player', async ({ launch }) => {
  const app = await launch({ path: null, reducedMotion: 'no-preference', colorScheme: 'dark', viewport: { width: 760, height: 560 } });
  await app.page.goto(new URL('?embed&autoplay#figure=7', process.env.TRICOLOR_URL).href);
  await expect(app.$('#app')).toHaveAttribute('data-moving');
  await expect(app.$('#caption .title')).toHaveText('Side by side');
  for (const part of ['#header', '#lesson', '#onward', '#figure-title']) await expect(app.$(part)).toBeHidden();
  for (const part of ['#sentence', '#play', '#scrub', '#cases']) await expect(app.$(part)).toBeInViewport();
});

test('a figure fits a phone, and answers to touch', async ({ launch }) => {
  const app = await launch({ ...phone, path: '#figure=12' });
  await shown(app, '12', 'No triangle');
  await app.page.getByRole('link', { name: 'Two twos' }).tap();
  await shown(app, '12', 'Two twos');
  await app.settled();
  const from = await app.locate('v3');
  await app.swipe([from, { x: from.x, y: from.y - 30 }]);
  expect((await app.locate('v3')).y).toBeCloseTo(from.y - 30, 0);
  await app.button('Next step').tap();
  await expect(app.$('#sentence')).toBeInViewport();
  await expect(app.$('#onward')).toBeInViewport({ ratio: 1 });
  await app.expectAccessible();
});

test('the next case by keyboard has an address that opens it again', async ({ app }) => {
  await open(app, '7');
  await app.press('End', 'ArrowRight');
  await shown(app, '7', 'Four and four');
  expect(app.page.url()).toBe(`${app.page.url().split('#')[0]}#figure=7&case=2`);
});

test('Present shows a figure’s explanation on request', async ({ app }) => {
  await open(app, '4');
  await app.press('Shift+P');
  await expect(app.$('#lesson')).toBeHidden();
  await app.button('Explanation').click();
  await expect(app.$('#lesson .prose').first()).toBeInViewport();
  await app.press('e');
  await expect(app.$('#lesson')).toBeHidden();
});
