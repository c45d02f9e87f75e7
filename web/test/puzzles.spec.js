import { expect, test } from './fixtures.js';

const isDark = ([r, g, b]) => r + g + b < 250;

test('queens are generated, placed by hand, and seen on their squares', async ({ app }) => {
  await app.button('Examples').click();
  await app.$('#generator [name=family]').selectOption('queens');
  await app.$('#generator [name=queens]').fill('4');
  await app.button('Make it').click();
  await expect(app.$('#title')).toHaveValue('4 queens');
  await app.$('#try').click();
  await expect(app.$('#task-question')).toContainText('Put a queen in each row');
  await app.settled();
  const columns = [2, 4, 1, 3];
  for (const [row, column] of columns.entries()) {
    await app.click(await app.locate(`v${row}`, column));
    await expect(app.$('#task-progress')).toHaveText(`${row + 1} of 4 placed`);
  }
  await expect(app.$('#exercise')).toHaveAttribute('data-status', 'right');
  await app.page.mouse.move(0, 0);
  const pixel = await app.pixels();
  for (let square = 0; square < 16; square++) {
    const [row, column] = [Math.floor(square / 4), (square % 4) + 1];
    const { x, y, radius } = await app.locate(`v${row}`, column);
    expect(isDark(pixel({ x, y: y + 0.3 * radius }))).toBe(columns[row] === column);
  }
});

test('a pasted sudoku shades the cells that the one under the pointer must differ from', async ({ app }) => {
  await app.load('12.. 3..2 .1.. .3.1'.replaceAll(' ', '\n'));
  const corner = async (cell) => {
    const { x, y, radius } = await app.locate(`v${cell}`);
    return { x: x - 0.85 * radius, y: y - 0.85 * radius };
  };
  await app.page.mouse.move(0, 0);
  const plain = await app.pixels();
  const { x, y } = await app.locate('v5');
  await app.page.mouse.move(x, y);
  const shaded = await app.pixels();
  const changed = [];
  for (let cell = 0; cell < 16; cell++) {
    const at = await corner(cell);
    if (cell !== 5 && `${plain(at)}` !== `${shaded(at)}`) changed.push(cell);
  }
  expect(changed).toEqual([0, 1, 4, 6, 7, 9, 13]);
});
