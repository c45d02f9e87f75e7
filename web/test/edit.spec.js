import { expect, test } from './fixtures.js';
import { k4, petersenEdges, triangle } from './graphs.js';

const near = (a, b) => Math.hypot(a.x - b.x, a.y - b.y) < 2;

async function threeByClicking(app) {
  for (const [x, y] of [[0.2, 0.2], [0.7, 0.2], [0.45, 0.7]]) await app.click(await app.spot(x, y));
}

async function text(app) {
  if (await app.$('#pane').isHidden()) await app.button('Text').click();
  return app.$('#text');
}

test('add, connect, move, rename and delete, and all of it undone and redone', async ({ app }) => {
  await threeByClicking(app);
  await app.drag('v0', 'v1');
  const [home, away] = [await app.locate('v2'), await app.spot(0.8, 0.8)];
  await app.drag('v2', away);
  expect(near(await app.locate('v2'), away)).toBe(true);
  await app.click('v0', { clickCount: 2 });
  await app.page.keyboard.type('<b>hub');
  await app.press('Enter');
  await expect(app.$('#selection h2')).toHaveText('Vertex <b>hub');
  await app.click('v1');
  await app.button('Delete').click();
  await expect(app.$('#summary')).toHaveText('2 vertices, 0 edges');

  await app.press('Control+z', 'Control+z');
  await app.button('Undo').click();
  expect(near(await app.locate('v2'), home)).toBe(true);
  await expect(app.$('#summary')).toHaveText('3 vertices, 1 edge');
  await app.press('Control+Shift+z', 'Control+y');
  expect(near(await app.locate('v2'), away)).toBe(true);
  await expect(await text(app)).toHaveValue(/<b>hub"? -- b/);
});

test('box select, then copy, cut and paste', async ({ app }) => {
  await threeByClicking(app);
  await app.drag('v0', 'v1');
  await app.drag('v1', 'v2');
  await app.drag(await app.spot(0.05, 0.05), await app.spot(0.9, 0.4));
  await expect(app.$('#selection h2')).toHaveText('2 vertices');
  await app.press('Control+c', 'Control+v');
  await expect(app.$('#summary')).toHaveText('5 vertices, 3 edges');
  await app.press('Control+x');
  await expect(app.$('#summary')).toHaveText('3 vertices, 2 edges');
  await app.button('New').click();
  await app.press('Control+v');
  await expect(app.$('#summary')).toHaveText('2 vertices, 1 edge');
});

test('pan, zoom and fit', async ({ app }) => {
  await app.load(triangle);
  const [a, b] = [await app.locate('v0'), await app.locate('v1')];
  await app.page.mouse.move(a.x, a.y);
  await app.page.mouse.wheel(0, -120);
  await expect.poll(async () => near(await app.locate('v1'), b)).toBe(false);
  expect(near(await app.locate('v0'), a)).toBe(true);
  await app.drag(a, { x: a.x + 40, y: a.y + 30 }, { button: 'right' });
  expect(near(await app.locate('v0'), { x: a.x + 40, y: a.y + 30 })).toBe(true);
  await app.press('f');
  expect(near(await app.locate('v0'), a) && near(await app.locate('v1'), b)).toBe(true);
});

test('the solver obeys pins', async ({ app }) => {
  await app.load(triangle);
  await app.click('v0');
  await app.$('#selection').getByRole('button', { name: 'B', exact: true }).click();
  await app.button('Pin to a color').click();
  await app.click('v1');
  await app.solve();
  expect(await app.vertexColors(3)).toEqual(['B', 'R', 'G']);
  await app.click('v2');
  await app.button('Solve').click();
  await expect(app.$('#verdict strong')).toHaveText('not 3-colorable with these pins');
});

test('the text pane and the drawing follow each other', async ({ app }) => {
  await (await text(app)).pressSequentially('x -- y -- z');
  await expect(app.$('#summary')).toHaveText('3 vertices, 2 edges');
  await app.$('#text').pressSequentially(' -- ');
  await expect(app.$('#text-error')).toContainText('Line 1');
  await expect(app.$('#summary')).toHaveText('3 vertices, 2 edges');
  await app.settled();
  await app.drag('v2', 'v0');
  await expect(app.$('#text')).toHaveValue(/y -- z\nz -- x\n/);
  await expect(app.$('#text-error')).toBeEmpty();
});

test('lists are edited by chip and by name', async ({ app }) => {
  await app.load(triangle);
  await app.button('Lists').click();
  await app.$('#stage').focus();
  await app.press('Control+a');
  await app.page.getByRole('group', { name: 'Colors' }).getByRole('button', { name: 'B' }).click();
  expect((await app.solve()).status).toBe('unsolvable');
  await app.click('v1');
  await app.page.getByLabel('As a list').fill('Monday noon, R');
  await app.press('Enter');
  expect((await app.solve()).solution[2]).toBe('Monday noon');
});

test('constraints are drawn between the dots of variables', async ({ app }) => {
  await app.button('CSP').first().click();
  await threeByClicking(app);
  await app.drag(await app.locate('v0', 1), await app.locate('v1', 2));
  await expect(await text(app)).toHaveValue(/not a=R b=G/);
  await expect(app.$('#summary')).toHaveText('3 variables, 1 constraint');
});

test('a typed formula is solved, and its dual can be edited', async ({ app }) => {
  await app.button('SAT').click();
  await app.$('#text').fill('(a | b | c) & (!a | b) & !b');
  await expect(app.$('#summary')).toHaveText('3 variables, 3 clauses');
  expect((await app.solve()).solution).toEqual({ a: false, b: false, c: true });
  await app.button('Dual').click();
  await expect(app.$('#problems [value=csp]')).toHaveAttribute('aria-pressed', 'true');
  await app.press('n');
  await expect(app.$('#summary')).toContainText('4 variables');
});

test('a graph converts to its line graph and its CSP', async ({ app }) => {
  await app.load(k4);
  await app.button('Line graph').click();
  await expect(app.$('#summary')).toHaveText('6 vertices, 12 edges');
  await app.$('[data-send=convert][value=csp]').click();
  await expect(app.$('#summary')).toHaveText('6 variables, 36 constraints');
});

test('Untangle takes the crossing out of a drawing', async ({ app }) => {
  for (const [x, y] of [[0.2, 0.2], [0.8, 0.8], [0.8, 0.2], [0.2, 0.8]]) await app.click(await app.spot(x, y));
  for (let v = 0; v < 4; v++) await app.drag(`v${v}`, `v${(v + 1) % 4}`);
  const convex = async () => {
    const p = await Promise.all([0, 1, 2, 3, 0, 1].map((v) => app.locate(`v${v}`)));
    const turn = (a, b, c) => Math.sign((b.x - a.x) * (c.y - b.y) - (b.y - a.y) * (c.x - b.x));
    return new Set([0, 1, 2, 3].map((i) => turn(p[i], p[i + 1], p[i + 2]))).size === 1;
  };
  expect(await convex()).toBe(false);
  await app.button('Untangle').click();
  await expect.poll(convex).toBe(true);
});

test('examples have thumbnails and reasons, and generators are seeded', async ({ app }) => {
  await app.button('Examples').click();
  const card = app.$('#examples-dialog [value=petersen]');
  await expect(card.locator('span')).not.toBeEmpty();
  await expect.poll(() => card.locator('img').evaluate((image) => image.naturalWidth)).toBeGreaterThan(0);
  await card.click();
  await expect(app.$('#summary')).toHaveText(`10 vertices, ${petersenEdges.length} edges`);

  const graphs = [];
  for (const [family, seed] of [['cubic', 5], ['cubic', 6], ['random', 1], ['planted', 1], ['planar', 1], ['cubic', 5]]) {
    await app.button('Examples').click();
    await app.$('[name=family]').selectOption(family);
    await app.$('#generator [name=seed]').fill(String(seed));
    await app.button('Make it').click();
    await expect(app.$('#title')).toHaveValue(`A ${family} graph, seed ${seed}`);
    await expect(app.$('#summary')).toContainText('24 vertices');
    graphs.push(JSON.stringify(await app.solve({ problem: 'vertex' })));
  }
  expect(graphs[5]).toBe(graphs[0]);
  expect(graphs[1]).not.toBe(graphs[0]);
});
