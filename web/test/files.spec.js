import { readFile } from 'node:fs/promises';
import { gzipSync } from 'node:zlib';
import { PNG } from 'pngjs';
import { expect, test } from './fixtures.js';
import { k4, petersen, triangle } from './graphs.js';

async function pick(app, name, content) {
  await app.button('Open').click();
  const [chooser] = await Promise.all([app.page.waitForEvent('filechooser'), app.button('Choose a file').click()]);
  await chooser.setFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });
}

async function exported(app, label) {
  await app.button('Export').click();
  return app.download(() => app.$('#export-dialog').getByText(label, { exact: true }).click());
}

test('files are picked, dropped and pasted, binary ones too', async ({ app }) => {
  await pick(app, 'petersen.txt', gzipSync(petersen));
  await expect(app.$('#summary')).toHaveText('10 vertices, 15 edges');

  const dataTransfer = await app.page.evaluateHandle((bytes) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([new Uint8Array(bytes)], 'cities.csv'));
    return transfer;
  }, [...Buffer.from('\ufeffsource;target\r\n東京;Zürich\r\n', 'utf16le')]);
  await app.page.dispatchEvent('#stage', 'drop', { dataTransfer });
  await expect(app.$('#title')).toHaveValue('cities.csv');
  expect(Object.keys((await app.solve()).solution)).toEqual(['東京', 'Zürich']);

  await app.page.evaluate(() => navigator.clipboard.writeText('graph { a -- b -- {c; d} }'));
  await app.press('Control+v');
  await expect(app.$('#summary')).toHaveText('4 vertices, 3 edges');
});

test('a bad file gets its line and cause, and the drawing stays', async ({ app }) => {
  await app.load(triangle);
  await pick(app, 'bad.col', 'p edge 2 1\ne 1 two\n');
  await expect(app.$('#notices')).toContainText(/Could not read bad\.col: line 2.*two/);
  await pick(app, 'empty.col', '');
  await expect(app.$('#notices')).toContainText('is empty');
  await expect(app.$('#summary')).toHaveText('3 vertices, 3 edges');
});

test('a file says how it was read, and can be read another way', async ({ app }) => {
  await pick(app, 'table.txt', '0 1\n1 0\n');
  await expect(app.$('#remarks')).toContainText('was read as a 2×2 adjacency matrix');
  await expect(app.$('#remarks')).not.toContainText('--');
  await app.button('Read each line as an edge').click();
  await expect(app.$('#remarks')).not.toContainText('adjacency matrix');
  await app.button('Open').click();
  await app.$('#format').selectOption('matrix');
  await app.button('Read it').click();
  await expect(app.$('#remarks')).not.toContainText('merged');
});

test('a text with two readings is shown as two pictures to choose from', async ({ app }) => {
  await app.load(triangle);
  await app.page.evaluate(() => navigator.clipboard.writeText('4 3\n2 1\n1 3\n4 1\n'));
  await app.press('Control+v');
  const cards = app.$('#readings button');
  await expect(cards).toHaveText([/counts.*4 vertices, 3 edges/s, /every line.*4 vertices, 4 edges/s]);
  await expect(app.$('#readings-dialog')).not.toContainText('--');
  await expect.poll(() => cards.locator('img').evaluateAll((all) => all.filter((img) => img.naturalWidth > 0).length)).toBe(2);
  await expect(app.$('#summary')).toHaveText('3 vertices, 3 edges');
  await cards.nth(1).click();
  await expect(app.$('#summary')).toHaveText('4 vertices, 4 edges');
  await expect(app.$('#readings-dialog')).toBeHidden();
});

test('the worker unpacks xz and reads literals', async ({ app }) => {
  const cases = new URL('../../solver/format/testdata/cases/', import.meta.url);
  for (const [name, summary] of [['k4.col.xz', '4 vertices, 6 edges'], ['python-dict-single-quotes.txt', '3 vertices, 3 edges']]) {
    await pick(app, name, await readFile(new URL(name, cases)));
    await expect(app.$('#summary')).toHaveText(summary);
  }
});

test('a file of many graphs is browsed', async ({ app }) => {
  await pick(app, 'three.g6', 'A_\nBw\nC~\n');
  await expect(app.$('#browse')).toContainText('of 3');
  await app.button('Next graph').click();
  await expect(app.$('#summary')).toHaveText('3 vertices, 3 edges');
  await app.$('#browse input').fill('3');
  await app.press('Enter');
  await expect(app.$('#summary')).toHaveText('4 vertices, 6 edges');
  await expect(app.button('Next graph')).toBeDisabled();
});

test('a loop is named, and one click drops it', async ({ app }) => {
  await app.load('graph { hub -- hub; hub -- b }');
  await app.button('Solve').click();
  await expect(app.$('#reason')).toContainText(/hub/i);
  await app.button('Drop loops').click();
  await expect(app.$('#verdict strong')).toHaveText('3-colorable');
});

test('names stay text in the page and in exports', async ({ app }) => {
  await app.load('source,target\n<img src=x>,=1+1\n');
  await app.button('Solve').click();
  await expect(app.$('#classes')).toContainText('<img src=x>');
  await expect(app.$('#side img')).toHaveCount(0);
  const svg = String((await exported(app, 'SVG')).bytes);
  expect(svg).toContain('&lt;img');
  expect(svg).not.toContain('<img');
  for (const label of ['Tricolor', 'DOT', 'GraphML', 'CSV']) {
    const { name, bytes } = await exported(app, label);
    await app.load(String(bytes), name);
    expect(Object.keys((await app.solve()).solution), label).toEqual(['<img src=x>', '=1+1']);
  }
});

test('the picture exports as SVG, PNG and TikZ, and the run as a GIF', async ({ app }) => {
  await app.load(triangle, 'My triangle');
  await app.solve();
  const svg = await exported(app, 'SVG');
  expect(svg.name).toBe('my-triangle.svg');
  expect(String(svg.bytes)).toContain('#d55e00');
  expect(PNG.sync.read((await exported(app, 'PNG')).bytes).data.includes(Buffer.from([0x00, 0x9e, 0x73, 0xff]))).toBe(true);
  expect(String((await exported(app, 'TikZ')).bytes)).toContain('\\begin{tikzpicture}');

  await app.load(k4);
  const gif = (await exported(app, 'GIF')).bytes;
  expect(String(gif.subarray(0, 6))).toBe('GIF89a');
  const frameHeader = '\x21\xf9\x04';
  expect(gif.toString('latin1').split(frameHeader).length).toBeGreaterThan(5);
});
