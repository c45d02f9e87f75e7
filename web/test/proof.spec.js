import { expect, test } from './fixtures.js';

const spindle = 'a -- b -- c -- a\nb -- d -- c\na -- e -- f -- a\ne -- g -- f\nd -- g\n';

test('“Why not?” gives a proof that steps in the player and prints on one page', async ({ app }) => {
  await app.load(spindle, 'spindle');
  await app.button('Solve').click();
  await expect(app.$('#check')).toContainText('Checked: a separate checker');
  const formula = await app.download(() => app.button('Formula (CNF)').click());
  expect(formula.bytes.toString()).toContain('p cnf 21 ');
  await app.button('Why not?').click();
  await expect(app.$('#proof')).toHaveText('A proof in 2 cases shows why.');

  await app.button('Step through the proof').click();
  await expect(app.$('#sentence')).toContainText('Suppose that there were a coloring.');
  await app.$('#scrub').fill('5');
  await expect(app.$('#sentence')).toHaveText('d must be R. It is next to b=G and c=B.');
  await app.$('#scrub').fill('9');
  await expect(app.$('#sentence')).toContainText('g has no color left.');
  await app.button('Last step').click();
  await expect(app.$('#sentence')).toContainText('Both cases end in a clash');

  const { name, bytes } = await app.download(() => app.button('Save as a page').click());
  expect(name).toBe('spindle-proof.html');
  const sheet = await app.page.context().newPage();
  await sheet.setContent(bytes.toString());
  await expect(sheet.getByRole('heading', { level: 2 })).toHaveText(['Case 1: suppose that e is G.', 'Case 2: suppose that e is B.']);
  await expect(sheet.locator('svg')).toHaveCount(3);
  const pdf = await sheet.pdf({ format: 'A4' });
  await sheet.close();
  expect(pdf.toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(1);
});
