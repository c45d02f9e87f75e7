// Tasks, in the studio, from a link and in Figure 1.
import { expect, phone, test } from './fixtures.js';
import { judged, solveTask } from './tasks.js';

const diamond = 'p edge 4 5\ne 1 2\ne 2 3\ne 1 3\ne 2 4\ne 3 4\n';
const feedback = (app) => app.$('#task-feedback');

async function go(app, fragment) {
  await app.page.evaluate((hash) => new Promise((resolve) => {
    addEventListener('hashchange', resolve, { once: true });
    location.hash = hash;
  }), fragment);
  await judged(app.page);
  await app.settled();
}

test('“Try it yourself” flags conflicts, hints on request, and is shared as a task with its work', async ({ app }) => {
  await app.load(diamond);
  await app.$('#try').click();
  await judged(app.page);
  await app.settled();
  await app.click('v0');
  await app.click('v1');
  await expect(feedback(app)).toContainText('1 conflict');
  await app.press('Control+z');
  await app.$('#exercise').getByRole('button', { name: 'G', exact: true }).click();
  await app.click('v3');
  await expect(app.$('#task-progress')).toHaveText('2 of 4 colored');
  await expect(feedback(app)).toBeHidden();

  await app.button('Share').click();
  const link = new URL(await app.$('#link').inputValue());
  await app.press('Escape');
  await go(app, link.hash);
  for (const id of ['#solve', '#watch', '#about']) await expect(app.$(id)).toBeHidden();
  expect(await app.vertexColors(4)).toEqual(['R', '', '', 'G']);
  await app.press('h', 'h');
  await expect(app.$('#task-advice')).toContainText('when 4 took G');
  await app.expectAccessible();
  await app.button('Do it').click();
  for (const vertex of ['v1', 'v2', 'v2']) await app.click(vertex);
  await solveTask(app.page);
});

test('a search by keyboard ends beside the solver’s tree and the bound', async ({ app }) => {
  await app.load('p edge 2 1\ne 1 2\n');
  await app.$('#try').click();
  await app.button('Be the algorithm').click();
  const choose = async (name) => {
    await app.$('#exercise').getByRole('button', { name }).press('Enter');
    await judged(app.page);
    await app.$('#stage').focus();
  };
  await choose('Two colors');
  await app.press(']', 'Enter');
  await expect(feedback(app)).toContainText('But 1 has 3 colors');
  await choose('Guess');
  await app.press('Enter');
  await choose('use 1=R');
  await choose('Two colors');
  await app.press(']', 'Enter');
  await choose('Lift');
  await app.press(']', 'Enter');
  await expect(feedback(app)).toContainText('Right.');
  await expect(app.$('#task-trees svg')).toHaveCount(2);
  await expect(app.$('#task-bound')).toContainText('1.9 leaves');
  await app.expectAccessible();
});

test('a click on a dot of Figure 1 picks it', async ({ app }) => {
  await app.page.evaluate(() => (location.hash = '#figure=1'));
  await expect(app.$('#sentence')).toContainText('Can you pick');
  await app.settled();
  await app.click(await app.locate('v0', 1));
  await expect(app.$('#task-progress')).toHaveText('1 of 5 colored');
  await app.click(await app.locate('v1', 1));
  await expect(feedback(app)).toContainText('not v=R w=R');
  await app.button('Back to the figure').click();
  await expect(app.$('#sentence')).toContainText('Can you pick');
});

test('constraints are drawn and numbers typed on a phone, offline', async ({ launch }) => {
  const app = await launch({ ...phone, path: '#task=lemma2&seed=1' });
  await judged(app.page);
  await app.page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');
  await app.page.context().setOffline(true);
  await app.settled();
  for (const ref of ['v1', 'v3']) {
    const { x, y } = await app.locate(ref, 1);
    await app.page.touchscreen.tap(x, y);
  }
  await expect(app.$('#task-progress')).toHaveText('1 drawn');
  await app.swipe([await app.locate('v1', 1), await app.locate('v3', 1)]);
  await expect(app.$('#task-progress')).toHaveText('0 drawn');

  await go(app, '#task=factor&drops=2,3');
  await app.$('#exercise input[inputmode]').pressSequentially('1.32');
  await app.press('Enter');
  await expect(feedback(app)).toContainText('Right.');
  await go(app, '#task=algorithm');
  await app.$('#exercise').getByRole('button', { name: 'Highly constrained' }).tap();
  await expect(app.$('#task-instruction')).toContainText('four or more');
  expect(await app.page.evaluate(() => document.getElementById('side').scrollWidth)).toBeLessThanOrEqual(360);
});
