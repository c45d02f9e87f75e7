// The course. Its Go tests do every page; these see that a browser lets a student do them.
import { expect, phone, test } from './fixtures.js';

const title = (app) => app.$('#page-title');
const next = (app) => app.$('#learn-next');

/** Presses Tab until an element has the focus. */
async function tabTo(app, target) {
  for (let i = 0; i < 40 && !(await target.evaluate((el) => el === document.activeElement)); i++) await app.press('Tab');
  await expect(target).toBeFocused();
}

test('a lesson can be taken by keyboard alone', async ({ app }) => {
  await tabTo(app, app.page.getByRole('link', { name: 'Learn', exact: true }));
  await app.press('Enter');
  await expect(app.$('#lessons a')).toHaveCount(8);
  await app.expectAccessible();
  await tabTo(app, app.$('#lessons a').nth(2));
  await app.press('Enter');
  await expect(title(app)).toBeFocused();

  await tabTo(app, app.button('v=R and w=R'));
  for (let i = 0; i < 8; i++) await app.press('Tab', 'Space');
  await expect(app.$('#reading')).toContainText('v=B and w=B survive 2 of 4');
  await expect(app.$('#conclusion')).toContainText('Always two of the four');
  await app.expectAccessible();

  await tabTo(app, next(app));
  await app.press('Enter');
  await expect(app.$('#caption')).toContainText('forbid each other');
  for (let i = 0; i < 7; i++) await app.press('ArrowRight');
  await expect(title(app)).toHaveText('How many tries?');

  await tabTo(app, app.$('#task-fields input'));
  await app.page.keyboard.type('1024\n');
  await expect(app.$('#task-feedback')).toContainText('Right');
  await expect(app.$('#course-bar [data-done]')).toHaveCount(3);
});

test('works by touch at 360 px, and keeps the place through a reload and offline', async ({ launch }) => {
  const app = await launch({ ...phone, path: '#learn' });
  await expect(app.$('#menu')).toBeInViewport({ ratio: 1 });
  await app.page.getByRole('link', { name: 'Start with Lesson 1' }).tap();
  const tap = async (vertex, times) => {
    const { x, y } = await app.locate(`v${vertex}`);
    for (let i = 0; i < times; i++) await app.page.touchscreen.tap(x, y);
  };
  await expect(app.$('#task-progress')).toContainText('0 of 7');
  await app.settled();
  for (const [vertex, times] of [1, 2, 3].entries()) await tap(vertex, times);
  await expect(app.$('#task-progress')).toContainText('3 of 7');
  await expect(app.$('#exercise')).not.toHaveAttribute('data-busy');

  await app.page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');
  await app.page.context().setOffline(true);
  await app.page.reload();
  await app.ready();
  await expect(app.$('#task-progress')).toContainText('3 of 7');
  expect(await app.vertexColors(4)).toEqual(['R', 'G', 'B', '']);

  await app.page.getByRole('link', { name: 'Page 3: Why not try everything?' }).tap();
  await app.page.getByRole('slider', { name: 'Vertices' }).tap();
  await expect(next(app)).toHaveText('Continue', { useInnerText: true });
  // The conclusion lies below the screen, so the first tap brings it up.
  await expect(app.$('#conclusion')).not.toBeInViewport({ ratio: 0.9 });
  await next(app).tap();
  await expect(app.$('#conclusion')).toBeInViewport({ ratio: 0.9 });
  await next(app).tap();
  await expect(title(app)).toHaveText('A day’s work');

  await app.page.getByRole('link', { name: 'Learn', exact: true }).tap();
  await expect(app.$('#resume')).toHaveAttribute('href', '#learn=1&page=4');
  await app.$('#lessons a').nth(6).tap();
  await app.button('Pipe from C to 6').tap();
  await expect(app.$('#reading')).toContainText('4 of 6');
  await app.expectAccessible();

  // A figure's first caption does not push the page's own words off the screen.
  await app.page.getByRole('link', { name: 'Page 2: The flow at work' }).tap();
  await expect(app.$('#caption')).toContainText('claws');
  await app.settled();
  await expect(title(app)).toBeInViewport({ ratio: 1 });

  await app.page.getByRole('link', { name: 'Learn', exact: true }).tap();
  await app.$('#lessons a').nth(1).tap();
  await expect(next(app)).toBeInViewport({ ratio: 1 });
});
