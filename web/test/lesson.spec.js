// Follows docs/lesson.md, so that what it tells a teacher to expect stays true.
import { readFileSync } from 'node:fs';
import { expect, test } from './fixtures.js';

const lesson = readFileSync(new URL('../../docs/lesson.md', import.meta.url), 'utf8');
const links = new Set([...lesson.matchAll(/`(#[^`]*[^`=])`/g)].map((match) => match[1]));

async function openExample(app, name) {
  expect(lesson).toContain(`Examples › ${name}`);
  await app.button('Examples').click();
  await app.$('#examples-dialog').getByText(name, { exact: true }).click();
  await expect(app.$('#title')).toHaveValue(name);
}

test('the lesson’s examples give what it says', async ({ app }) => {
  await openExample(app, 'Petersen graph');
  await openExample(app, 'Moser spindle');
  await app.button('Solve').click();
  await app.button('Why not?').click();
  await expect(app.$('#answer')).toContainText('7 vertices and 11 edges');
  await openExample(app, 'Hexagonal antiprism');
  await app.button('Watch').click();
  await expect(app.$('#search')).toContainText(/2 leaves in all.*≈ 30/s);
});

test('the lesson’s links open, and its branching vectors have their bases', async ({ app }) => {
  expect(links.size).toBeGreaterThan(8);
  for (const link of links) {
    await app.goto(link.replace('&run', ''));
    await expect(app.$('#app')).toHaveAttribute('data-view', link.startsWith('#figure') ? 'figures' : /\w+/.exec(link)[0]);
    await expect(app.$('#notices .notice')).toBeHidden();
  }
  await app.goto('#figure=work-factors');
  const table = [...lesson.matchAll(/^\| `([\d, ]+)` \|.*\| ([\d.]+) \|$/gm)].map((match) => match.slice(1));
  expect(table).toHaveLength(4);
  for (const [vector, base] of [...table, ['3, 3', '1.25992'], ['1, 5', '1.32472']]) {
    await app.$('#vector').fill(vector);
    await expect(app.$('#lambda')).toHaveText(`λ(${vector}) = ${base}`);
  }
});
