import { expect, phone, test } from './fixtures.js';
import { k4, petersen } from './graphs.js';

/** Expects every vertex to lie clear of the panels, and no control to leave the window. */
async function expectUncovered(app, vertices) {
  await app.settled();
  const discs = await Promise.all(Array.from({ length: vertices }, (_, v) => app.locate(`v${v}`)));
  const faults = await app.page.evaluate((all) => {
    const rim = all.flatMap(({ x, y, radius: r }) => [[x - r, y], [x + r, y], [x, y - r], [x, y + r]]);
    const covering = rim.map(([x, y]) => document.elementFromPoint(x, y)).filter((el) => el?.id !== 'stage');
    const outside = [...document.querySelectorAll('#app :is(button, a, input, select)')].filter((el) => el.getBoundingClientRect().right > innerWidth);
    return [...covering, ...outside].map((el) => el?.outerHTML.slice(0, 80));
  }, discs);
  expect(faults).toEqual([]);
}

test('at 360 pixels, fingers draw, pinch, pan, solve and watch on a sharp canvas', async ({ launch }) => {
  const app = await launch({ ...phone, deviceScaleFactor: 2 });
  expect(await app.$('canvas').evaluate((canvas) => [canvas.width, canvas.height])).toEqual([720, 1280]);
  await app.button('Menu').tap();
  await app.button('New').tap();
  await app.settled();
  const spots = [await app.spot(0.2, 0.2), await app.spot(0.8, 0.2), await app.spot(0.5, 0.8)];
  for (const { x, y } of spots) await app.page.touchscreen.tap(x, y);
  for (let v = 0; v < 3; v++) await app.swipe([spots[v], spots[(v + 1) % 3]]);
  await expect(app.$('#summary')).toHaveText('3 vertices, 3 edges');

  const [{ x, y }, width] = [await app.spot(0.5, 0.5), spots[1].x - spots[0].x];
  await app.swipe([{ x: x - 80, y }, { x: x - 40, y }], [{ x: x + 80, y }, { x: x + 40, y }]);
  const pinched = await app.locate('v0');
  expect((await app.locate('v1')).x - pinched.x).toBeCloseTo(width / 2, 0);
  await app.swipe([{ x: 30, y }, { x: 90, y }]);
  expect((await app.locate('v0')).x).toBeGreaterThan(pinched.x + 20);
  await expect(app.$('#summary')).toHaveText('3 vertices, 3 edges');

  await app.button('Fit to window').tap();
  await app.button('Solve').tap();
  await expect(app.$('#answer h2')).toBeInViewport();
  expect((await app.vertexColors(3)).sort()).toEqual(['B', 'G', 'R']);
  await expectUncovered(app, 3);
  await app.expectAccessible();
  await app.button('Watch').tap();
  await expect(app.$('#sentence')).toBeInViewport();
  await expectUncovered(app, 3);
  await app.button('Next step').tap();
  await expect(app.$('#scrub')).toHaveValue('2');
  await app.expectAccessible();
});

test('the canvas stays sharp when the pixel ratio changes', async ({ launch }) => {
  const app = await launch({ viewport: { width: 500, height: 400 } });
  const session = await app.page.context().newCDPSession(app.page);
  await session.send('Emulation.setDeviceMetricsOverride', { width: 500, height: 400, deviceScaleFactor: 2, mobile: false });
  await expect.poll(() => app.$('canvas').evaluate((canvas) => [canvas.width, canvas.height])).toEqual([1000, 800]);
});

test('presentation mode has large text and takes a clicker’s keys', async ({ app }) => {
  await app.load(petersen);
  await expectUncovered(app, 10);
  await app.press('PageDown');
  await expect(app.$('#caption')).toHaveAttribute('data-kind', 'start');
  const size = () => app.$('#sentence').evaluate((el) => parseFloat(getComputedStyle(el).fontSize));
  const usual = await size();
  await app.button('Present').click();
  await expect(app.$('#header')).toBeHidden();
  expect(await size()).toBeGreaterThan(1.4 * usual);
  await expectUncovered(app, 10);
  await app.press('PageDown', 'PageDown', 'PageUp');
  await expect(app.$('#scrub')).toHaveValue('2');
  await app.button('Leave presentation').click();
  await expect(app.$('#header')).toBeVisible();
});

test('a graph is drawn, solved and watched from the keyboard, and all is announced', async ({ app }) => {
  await app.press('n', 'n', 'n');
  await expect(app.$('#announcer')).toHaveText('Added vertex c');
  await app.press('c', '[', 'c', 'c', '[', 'c', 'c', ']', ']', 'c');
  await expect(app.$('#announcer')).toHaveText('Joined vertex a to vertex c');
  await app.press('F2');
  await app.page.keyboard.type('top');
  await app.press('Enter', '[');
  await expect(app.$('#announcer')).toHaveText('vertex b, next to a, top');
  await app.press('s');
  await expect(app.$('#announcer')).toHaveText('3-colorable.');
  await app.press('w');
  await expect(app.$('#announcer')).toContainText('Step 1.');
  await app.press('ArrowRight');
  await expect(app.$('#announcer')).toContainText('Step 2.');
  await app.press('Escape', 'Tab');
  await expect(app.button('Vertices')).toBeFocused();
  await app.press('?');
  await expect(app.$('#shortcuts')).toContainText('Undo, redo');
  await app.press('Escape');
  await expect(app.button('Vertices')).toBeFocused();
});

test('in grayscale, shapes tell the colors apart', async ({ app }) => {
  await app.load('a -- b -- c -- a');
  const { solution } = await app.solve();
  const pixel = await app.pixels();
  const shapes = {};
  for (const [v, color] of Object.values(solution).entries()) {
    const { x, y, radius } = await app.locate(`v${v}`);
    const fill = pixel({ x: x - 0.68 * radius, y }).join();
    const reach = (dx, dy) => Array.from({ length: 2 * radius }, (_, r) => r).findLast((r) => pixel({ x: x + r * dx, y: y + r * dy }).join() === fill);
    shapes[color] = reach(Math.SQRT1_2, Math.SQRT1_2) / reach(1, 0);
  }
  expect(shapes.G).toBeGreaterThan(shapes.R + 0.08);
  expect(shapes.B).toBeLessThan(shapes.R - 0.08);
});

test('with reduced motion, nothing glides', async ({ app }) => {
  await app.load(petersen);
  const moves = await app.page.evaluateHandle(() => {
    const seen = [];
    new MutationObserver((records) => seen.push(...records)).observe(document.getElementById('app'), { attributeFilter: ['data-moving'] });
    return seen;
  });
  await app.button('Watch').click();
  await expect(app.button('Play')).toBeVisible();
  await expect(app.$('#caption')).toHaveAttribute('data-kind', 'start');
  await app.press('ArrowRight', 'End', 'Escape');
  await app.settled();
  expect(await moves.evaluate((seen) => seen.length)).toBe(0);
});

for (const theme of ['light', 'dark']) {
  test(`axe finds nothing in the ${theme} theme`, async ({ app }) => {
    if (theme === 'dark') await app.button('Dark theme').click();
    await app.load(`${k4}e 1 2\n`);
    const [red] = (await app.pixels())(await app.spot(0.02, 0.02));
    expect(red < 64).toBe(theme === 'dark');
    await app.button('Lists').click();
    await app.button('Solve').click();
    await app.button('Why not?').click();
    await app.click('v0');
    await app.button('Text').click();
    await app.expectAccessible();
    for (const name of ['Examples', 'Open', 'Export', 'Share', 'Help']) {
      await app.button(name).click();
      await app.expectAccessible();
      await app.press('Escape');
    }
    await app.button('Try it yourself').click();
    await app.button('Hint').click();
    await app.expectAccessible();
    await app.button('Edit').click();
    await app.button('Watch').click();
    await expect(app.$('#caption')).toHaveAttribute('data-kind', 'start');
    await app.button('Next branching').click();
    await app.expectAccessible();
    if (theme === 'dark') await app.button('Dark theme').click();
  });
}
