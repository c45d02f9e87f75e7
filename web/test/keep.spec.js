import { createServer } from 'node:http';
import { App, expect, test } from './fixtures.js';
import { petersen, triangle } from './graphs.js';

async function drawTwo(app) {
  await app.button('New').click();
  await app.press('n', 'n');
  await expect(app.$('#summary')).toContainText('2 vertices');
}

async function loseContext(app) {
  const lose = () => document.querySelector('canvas').getContext('webgl2').getExtension('WEBGL_lose_context').loseContext();
  await Promise.all([app.page.waitForEvent('load', { timeout: 120_000 }), app.page.evaluate(lose)]);
  await app.ready();
}

test('work survives a reload, a lost WebGL context, an example and a second tab', async ({ launch }) => {
  const app = await launch();
  await drawTwo(app);
  await expect(app.$('#saved')).toBeVisible();
  await loseContext(app);
  await expect(app.$('#summary')).toContainText('2 vertices');

  const other = new App(await app.page.context().newPage());
  await other.goto();
  await other.press('n', 'n');
  await expect(other.$('#summary')).toContainText('4 vertices');
  await app.press('n');
  // One tab's writes reach another a little later.
  await expect.poll(() => app.page.evaluate(() => Object.values(localStorage).join())).toContain('4 vertices');
  await other.page.close();
  await app.page.reload();
  await app.ready();
  await expect(app.$('#summary')).toContainText('3 vertices');

  await app.button('Examples').click();
  await app.$('#examples-dialog [value=petersen]').click();
  await app.button('Open').click();
  await expect(app.$('#library li')).toHaveText([/3 vertices/, /4 vertices/]);
  await app.$('#library').getByText('4 vertices').click();
  await expect(app.$('#summary')).toContainText('4 vertices');
});

test('another tab takes nothing that this one calls saved, and unfinished typing survives a reload', async ({ launch }) => {
  const askedToPersist = () => (navigator.storage.persist = async () => true);
  const app = await launch({ before: (page) => page.addInitScript(askedToPersist) });
  await drawTwo(app);
  const other = new App(await app.page.context().newPage());
  await other.goto();
  await other.$('#stage').focus();
  await other.press('Control+a', 'Delete', 'n');
  await expect(other.$('#summary')).toContainText('1 vertex');
  await other.page.close();
  await app.button('Open').click();
  await expect(app.$('#library li')).toHaveText([/1 vertex/, /2 vertices/]);
  await app.button('What “Saved” means').click();
  await expect(app.$('#saved-dialog').getByText('has agreed not to delete')).toBeVisible();
  await app.expectAccessible();
  await app.press('Escape');

  await app.button('Text').click();
  await expect(app.$('#text')).not.toBeEmpty();
  await app.$('#text').fill('a -- b\nb --');
  await app.$('#title').pressSequentially('Half a thou');
  await app.page.reload();
  await app.ready();
  await expect(app.$('#title')).toHaveValue('Half a thou');
  await expect(app.$('#text')).toHaveValue('a -- b\nb --');
  await expect(app.$('#text-error')).toContainText('2');

  // As a browser does that finds a site unused.
  await app.$('#saved').click();
  const backup = await app.download(() => app.button('Back up everything').click());
  await app.page.evaluate(() => localStorage.clear());
  const [chooser] = await Promise.all([app.page.waitForEvent('filechooser'), app.button('Restore a backup').click()]);
  await chooser.setFiles({ name: backup.name, mimeType: 'application/json', buffer: backup.bytes });
  await expect(app.$('#open-dialog')).toContainText('Restored 2 drawings');
  await expect(app.$('#library li')).toHaveText([/Half a thou.*unfinished text/, /1 vertex/]);
});

const storages = {
  full: () => {
    for (let size = 2 ** 22, i = 0; size >= 1; i++) {
      try {
        localStorage.setItem(`filler${i}`, 'x'.repeat(size));
      } catch {
        size /= 2;
      }
    }
  },
  blocked: () => {
    for (const name of ['localStorage', 'sessionStorage']) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('Access is denied', 'SecurityError');
        },
      });
    }
  },
};

for (const [state, script] of Object.entries(storages)) {
  test(`with storage ${state}, the page says so and all the work survives a reload`, async ({ launch }) => {
    const app = await launch({ before: (page) => page.addInitScript(script) });
    await app.button('New').click();
    await app.press('n');
    await drawTwo(app);
    await expect(app.$('#unsaved')).toContainText('Not saved');
    const questions = [];
    app.page.on('dialog', (dialog) => {
      questions.push(dialog.type());
      return dialog.accept();
    });
    await app.page.reload();
    await app.ready();
    expect(questions).toEqual(['beforeunload']);
    await expect(app.$('#summary')).toContainText('2 vertices');
    await app.button('Open').click();
    await expect(app.$('#library li')).toHaveText([/2 vertices.*not saved/, /1 vertex.*not saved/]);
  });
}

test('a link opens the same drawing, engine, seed and step, and keeps what was open', async ({ app }) => {
  await app.load(petersen);
  await app.$('#engine').selectOption('random');
  await app.$('#seed').fill('7');
  await app.button('Watch').click();
  await expect(app.$('#caption')).toHaveAttribute('data-kind', 'start');
  const place = await app.locate('v3');
  await app.press('ArrowRight', 'ArrowRight', 'ArrowRight');
  const sentence = await app.$('#sentence').innerText();
  await app.button('Share').click();
  await app.button('Copy link').click();
  const link = await app.page.evaluate(() => navigator.clipboard.readText());

  await app.reset();
  await app.press('n');
  await app.goto(link);
  await expect(app.$('#sentence')).toHaveText(sentence);
  await expect(app.$('#scrub')).toHaveValue('4');
  await app.press('Home');
  await app.settled();
  expect(await app.locate('v3')).toEqual(place);
  await app.button('Edit').click();
  await expect(app.$('#engine')).toHaveValue('random');
  await expect(app.$('#seed')).toHaveValue('7');
  await app.button('Undo').click();
  await expect(app.$('#summary')).toHaveText('1 vertex, 0 edges');

  await app.goto(link.slice(0, -20));
  await expect(app.$('#notices')).toContainText('The link is damaged');
  await app.goto(`#s=1.${'A'.repeat(200_000)}`);
  await expect(app.$('#notices')).toContainText('The link is too large');
  await expect(app.$('#summary')).toHaveText('1 vertex, 0 edges');
});

test('a link opens with what chat programs leave at its end', async ({ app }) => {
  await app.load(triangle, 'Sent by chat');
  await app.button('Share').click();
  const link = await app.$('#link').inputValue();
  for (const tail of ['.', ')', ';', '%20', '?utm_source=x']) {
    await app.goto(`#figure=7&case=2${tail}`);
    await expect(app.$('#cases > :nth-child(2)')).toHaveAttribute('aria-current', 'true');
    await app.reset();
    await app.goto(link + tail);
    await expect(app.$('#title')).toHaveValue('Sent by chat');
  }
});

test('the snippet plays in a course page, with only the canvas, caption and player', async ({ app, launch }) => {
  await app.load(triangle);
  await app.button('Share').click();
  await app.page.getByRole('checkbox', { name: 'Play automatically' }).check();
  await expect(app.$('#snippet')).toHaveValue(/autoplay/);
  const snippet = await app.$('#snippet').inputValue();
  const server = createServer((_, response) => response.setHeader('Content-Type', 'text/html').end(`<!doctype html><h1 style="height: 450px">Lecture 9</h1>${snippet}`));
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  try {
    const address = `http://127.0.0.1:${server.address().port}/`;
    const course = await launch({ path: null });
    await course.page.goto(address);
    const frame = course.page.frameLocator('iframe');
    await expect(frame.locator('#caption')).toHaveAttribute('data-kind', 'done', { timeout: 200_000 });
    await expect(frame.locator('#transport')).toBeVisible();
    expect(await course.page.evaluate(() => scrollY)).toBe(0);
    for (const id of ['header', 'tools', 'problems', 'rules', 'search', 'settings']) await expect(frame.locator(`#${id}`)).toBeHidden();
    course.faults = course.faults.filter((fault) => !fault.includes(address));
  } finally {
    server.close();
    server.closeAllConnections();
  }
});
