import { colorName, expect, test } from './fixtures.js';
import { hard, k4Edges, petersen, petersenEdges, random, triangle } from './graphs.js';

function expectProper(colors, edges) {
  expect(colors).not.toContain('');
  expect(edges.filter(([u, v]) => colors[u] === colors[v])).toEqual([]);
}

test('K4 drawn with the mouse is not 3-colorable, and is once an edge is deleted', async ({ app }) => {
  for (const [x, y] of [[0.5, 0.1], [0.2, 0.9], [0.8, 0.9], [0.5, 0.6]]) await app.click(await app.spot(x, y));
  for (const [u, v] of k4Edges) await app.drag(`v${u}`, `v${v}`);
  await expect(app.$('#summary')).toHaveText('4 vertices, 6 edges');
  await app.button('Solve').click();
  await expect(app.$('#verdict strong')).toHaveText('not 3-colorable');
  expect(await app.vertexColors(4)).toEqual(['', '', '', '']);

  await app.click('e0');
  await app.press('Delete');
  await expect(app.$('#verdict')).toBeHidden();
  await app.button('Solve').click();
  await expect(app.$('#verdict strong')).toHaveText('3-colorable');
  expectProper(await app.vertexColors(4), k4Edges.slice(1));
});

test('Petersen has a vertex coloring and no edge coloring', async ({ app }) => {
  await app.load(petersen, 'petersen.col');
  const report = await app.solve({ problem: 'vertex' });
  expect(report).toMatchObject({ problem: 'vertex', engine: 'auto', status: 'solved', vertices: 10, edges: 15, warnings: [] });
  const colors = await app.vertexColors(10);
  expect(colors).toEqual(Object.values(report.solution));
  expectProper(colors, petersenEdges);

  await app.button('Edges').click();
  await app.button('Solve').click();
  await expect(app.$('#verdict strong')).toHaveText('not 3-edge-colorable');
  expect(await app.solve({ problem: 'edge', engine: 'paper' })).toMatchObject({ status: 'unsolvable', engine: 'paper' });
});

test('an edge coloring shows on the edges', async ({ app }) => {
  await app.load(triangle);
  const { solution } = await app.solve({ problem: 'edge' });
  const pixel = await app.pixels();
  for (const [u, v, color] of solution) {
    const [a, b] = [await app.locate(`v${u - 1}`), await app.locate(`v${v - 1}`)];
    const along = Array.from({ length: 40 }, (_, i) => 0.3 + i / 100).map((t) => colorName(pixel({ x: a.x + t * (b.x - a.x), y: a.y + t * (b.y - a.y) })));
    expect([...new Set(along.filter(Boolean))]).toEqual([color]);
  }
});

test('every engine runs, and the seed decides what the random one does', async ({ app }) => {
  await app.load(petersen);
  for (const engine of ['auto', 'lookahead', 'learn', 'paper', 'csp', 'warmup', 'random']) {
    await app.$('#engine').selectOption(engine);
    await app.button('Solve').click();
    const after = { auto: ', answered by lookahead:', learn: ', which learns' }[engine] ?? ':';
    await expect(app.$('#answer')).toContainText(`Engine ${engine}${after}`);
    await expect(app.$('#verdict strong')).toHaveText('3-colorable');
  }
  await app.load('p edge 6 12\n' + [13, 14, 15, 16, 23, 24, 25, 26, 35, 36, 45, 46].map((e) => `e ${Math.floor(e / 10)} ${e % 10}\n`).join(''));
  const solutions = [];
  for (const seed of ['1', '2', '3', '4', '1']) {
    await app.$('#seed').fill(seed);
    await app.press('Enter');
    solutions.push(JSON.stringify((await app.solve({ engine: 'random' })).solution));
  }
  expect(solutions[4]).toBe(solutions[0]);
  expect(new Set(solutions).size).toBeGreaterThan(1);
});

test('Stop ends a hard run, and the page is live while it lasts', async ({ app }) => {
  await app.load(hard);
  const report = app.solve();
  await expect(app.$('#busy')).toContainText('nodes');
  const before = await app.locate('v0');
  await app.button('Zoom in').click();
  expect(await app.locate('v0')).not.toEqual(before);
  await app.button('Stop').click();
  expect(await report).toMatchObject({ status: 'unknown', solution: null });
  await expect(app.$('#verdict strong')).toHaveText('unknown');
  await expect(app.$('#reason')).toContainText('Stopped');

  await app.load(triangle);
  expect((await app.solve()).status).toBe('solved');
});

test('a core too large for memory is unknown, with the reason', async ({ app }) => {
  await app.load(random(13_000, 7));
  expect((await app.solve({ engine: 'csp' })).status).toBe('unknown');
  await expect(app.$('#reason')).toContainText(/too large for memory/i);
});

test('a worker that dies gives a message, and the next run works', async ({ app }) => {
  await app.load(hard);
  await app.button('Solve').click();
  await expect(app.$('#busy')).toContainText('nodes');
  await app.button('Stop').click();
  await app.load(triangle);
  const [worker] = await Promise.all([app.page.waitForEvent('worker'), app.solve()]);
  await worker.evaluate(() => {
    globalThis.tricolorJob = () => {
      throw new RangeError('out of memory');
    };
  });
  await app.button('Solve').click();
  await expect(app.$('#notices')).toContainText('The solver stopped unexpectedly (out of memory)');
  await expect(app.$('#summary')).toHaveText('3 vertices, 3 edges');
  expect((await app.solve()).status).toBe('solved');
});

test('calls that are not awaited take their turns, and a restatement leaves the drawing', async ({ app }) => {
  const report = await app.page.evaluate(([first, second]) => {
    window.tricolor.load(first);
    window.tricolor.load(second);
    return window.tricolor.solve({ problem: 'csp' });
  }, [petersen, triangle]);
  expect(report).toMatchObject({ problem: 'csp', variables: 3, constraints: 9 });
  expect(await app.vertexColors(3)).toEqual(Object.values(report.solution));
});

test('a script gets errors for bad requests, and the drawing stays', async ({ app }) => {
  await app.load(triangle);
  await expect(app.solve({ engine: 'magic' })).rejects.toThrow('unknown engine');
  await expect(app.solve({ problem: 'sat' })).rejects.toThrow('does not apply');
  await expect(app.load('p edge 2 1\ne 1 x\n', 'bad.col')).rejects.toThrow(/bad\.col: line 2/);
  await expect(app.$('#summary')).toHaveText('3 vertices, 3 edges');
});
