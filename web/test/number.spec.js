import { expect, test } from './fixtures.js';

const k4 = 'a -- b -- c -- d -- a -- c\nb -- d\n';

test('the stepper and “Fewest colors” work by pointer and by keyboard', async ({ app }) => {
  const count = app.page.getByRole('spinbutton', { name: 'Number of colors' });
  await app.load(k4, 'K4');
  await app.button('Solve').click();
  await expect(app.$('#answer h2')).toHaveText('not 3-colorable');
  await app.button('Fewest colors').click();
  await expect(app.$('#bounds')).toContainText('a, b, c and d are all neighbors');
  await app.expectAccessible();
  await app.button('Use 4 colors').click();
  await expect(count).toHaveValue('4');

  await app.button('More colors').click();
  await app.press('Enter', '(');
  await expect(app.$('.question')).toContainText('five colors');
  await count.fill('0');
  await count.blur();
  await expect(app.$('#notices')).toContainText('from 1 to 1000');
  await expect(count).toHaveValue('5');
  await app.button('Undo').click();
  await expect(count).toHaveValue('6');

  expect(await app.solve({ colors: 2 })).toMatchObject({ status: 'unsolvable', colors: 2 });
  expect(await app.solve({ problem: 'edge', colors: 'min' })).toMatchObject({ status: 'solved', colors: 3, lower: 3, upper: 3 });
});
