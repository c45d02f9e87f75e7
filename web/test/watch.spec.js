import { expect, test } from './fixtures.js';
import { formula, hard, k4, petersen, random } from './graphs.js';

async function watch(app, text, engine = '') {
  await app.load(text);
  await app.$('#engine').selectOption(engine);
  await app.button('Watch').click();
  await expectStep(app, 1);
}

async function expectStep(app, step) {
  await expect(app.$('#scrub')).toHaveValue(String(step));
  await expect(app.$('#caption[data-kind]:not([data-waiting])')).toBeVisible();
}

test('steps go both ways, and say which rule fired, why, and what it saved', async ({ app }) => {
  await watch(app, petersen.replace(/^p.*\n/, '').replace(/e (\d+) (\d+)/g, 'town$1 -- town$2'), 'csp');
  await app.button('Next step').click();
  await expect(app.$('#caption .title')).toHaveText('Translation to a CSP');
  await expect(app.$('#gain [value=after]')).toHaveAttribute('aria-pressed', 'true');
  expect(await app.locate('v0', 3)).not.toEqual(await app.locate('v0'));

  await app.button('Next branching').click();
  await expect(app.$('#caption .kicker')).toContainText(/Lemma \d+ · Branching/);
  await expect(app.$('#sentence')).toContainText('town');
  await expect(app.$('#gain')).toContainText(/Size 10\s→\s.*Work factor 1\.\d+, below Λ\s≈\s1\.36443/s);
  await expect(app.$('#branches li').nth(1)).toBeVisible();
  await expect(app.$('#rules [aria-current=true]')).toContainText(await app.$('#caption .title').innerText());
  await expect(app.$('#cost')).toContainText(/lea(f|ves) in all.*\s*bound 1.36443\s*10 ≈ 22/);
  await expect(app.$('#announcer')).toContainText(await app.$('#sentence').innerText());

  const [step, sentence] = [Number(await app.$('#scrub').inputValue()), await app.$('#sentence').innerText()];
  await app.$('#tree .node').nth(1).click();
  await expect(app.$('#caption')).toHaveAttribute('data-kind', 'enter');
  await app.button('Previous branching').click();
  await app.press('ArrowLeft', 'ArrowRight');
  await expectStep(app, step);
  await expect(app.$('#sentence')).toHaveText(sentence);
});

test('lookahead branches on one color of a formula’s dual', async ({ app }) => {
  await watch(app, formula(12, 40), 'lookahead');
  await app.button('Next branching').click();
  await expect(app.$('#sentence')).toContainText('A solution either uses it or does not');
  await expect(app.$('#gain')).toContainText(/Work factor 1\.\d+, below Λ|this guess costs nothing/);
  await expect(app.$('#branches li')).toHaveCount(2);
});

test('auto lets the learner guess its way through a large easy formula, and claims no bound', async ({ app }) => {
  await watch(app, formula(200, 620), 'auto');
  await app.button('Skip to the next new idea').click();
  await expect(app.$('#sentence')).toContainText('so guess that');
  await expect(app.$('#cost')).toContainText('These guesses are not the paper');
  await expect(app.$('#cost progress')).toBeHidden();
});

test('a plan shows its facts', async ({ app }) => {
  await watch(app, random(40, 5.5));
  await app.$('#rules').getByRole('button', { name: 'Coloring the forests' }).click();
  await expect(app.$('#facts dt').first()).toBeVisible();
  await expect(app.$('#facts dd').first()).toHaveText(/\d/);
});

test('play, pause and speed lead to the coloring on the drawing', async ({ app }) => {
  await watch(app, petersen);
  await app.button('Play').click();
  await expect(app.$('#scrub')).not.toHaveValue('1');
  await app.press('k');
  await expect(app.button('Play')).toBeVisible();
  await app.$('#speed').selectOption('16');
  await app.button('Play').click();
  await expect(app.$('#answer h2')).toHaveText('3-colorable');
  expect(await app.vertexColors(10)).not.toContain('');
  await app.$('#speed').selectOption('1');
  await app.button('First step').click();
  expect((await app.vertexColors(10)).join('')).toBe('');
});

test('with motion allowed, Watch plays by itself and things move', async ({ launch }) => {
  const app = await launch({ reducedMotion: 'no-preference', viewport: { width: 720, height: 480 } });
  await app.button('Watch').click();
  await expect(app.button('Pause')).toBeVisible();
  await app.page.waitForSelector('#app[data-moving]:has(#caption[data-kind]:not([data-kind=start]))');
});

test('a run too long to finish can be scrubbed, and says that it is a part', async ({ app }) => {
  await watch(app, hard);
  await expect(app.$('#partial')).toContainText('still counting');
  await expect.poll(async () => Number(await app.$('#scrub').getAttribute('max'))).toBeGreaterThan(20_000);
  await app.$('#partial').getByRole('button', { name: 'Stop' }).click();
  await expect(app.$('#partial')).toContainText('counting stopped');
  await app.$('#scrub').click();
  const step = Number(await app.$('#scrub').inputValue());
  expect(step).toBeGreaterThan(5000);
  await expectStep(app, step);
  await expect(app.$('#search')).toContainText('Showing a part');
  expect(await app.$('#tree .node').count()).toBeLessThan(1000);
  await app.press('ArrowLeft');
  await expectStep(app, step - 1);
});

test('“Why not?” lights the part to blame and dims the rest', async ({ app }) => {
  await app.load(`${k4.replace('4 6', '5 7')}e 4 5\n`);
  await app.button('Solve').click();
  await app.button('Why not?').click();
  await expect(app.$('#core')).toContainText('4 vertices and 6 edges');
  const pixel = await app.pixels();
  const red = async (ref) => {
    const { x, y } = await app.locate(ref);
    return Math.min(...[-1, 0, 1].map((d) => pixel({ x: x + d, y: y + d })[0]));
  };
  expect(await red('e0')).toBeLessThan(110);
  expect(await red('e6')).toBeGreaterThan(170);
});
