// What the page does when the browser, or the page around it, refuses something.
import { writeFile } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import { expect } from './fixtures.js';
import { triangle } from './graphs.js';
import { test } from './hosted.js';

/** Gives the page an input, as a control would. */
const send = (app, input) =>
  app.page.evaluate(async (i) => (await import(new URL('bridge.js', document.querySelector('script[src$="boot.js"]').src))).send(i), input);

/** Makes the browser as strict as WebKit about history, and lets a test break more. */
function strictBrowser() {
  const [replaceState, calls] = [history.replaceState.bind(history), []];
  history.replaceState = (...args) => {
    if (window.refuseHistory || calls.filter((time) => time > Date.now() - 10_000).length >= 100) throw new DOMException('too often', 'SecurityError');
    calls.push(Date.now());
    replaceState(...args);
  };
}

test('calls that the browser refuses end nothing, and a real crash shows above a dialog', async ({ launch }) => {
  const app = await launch({ path: '#compare=race', before: (page) => page.addInitScript(strictBrowser) });
  const seed = app.page.getByRole('spinbutton', { name: 'Seed' });
  await seed.evaluate((field) => {
    for (field.value = 0; field.value < 300; field.dispatchEvent(new Event('change', { bubbles: true }))) field.value++;
  });
  await expect(app.page).toHaveURL(/seed=300/);
  await app.page.evaluate(() => (window.refuseHistory = true));
  await seed.press('ArrowUp');
  await app.page.getByRole('link', { name: 'Studio' }).focus();
  await app.page.evaluate(() => new Promise((resolve) => setTimeout(() => resolve((window.refuseHistory = false)), 400)));
  await expect(app.page).toHaveURL(/seed=301/);

  await app.page.evaluate(() => {
    const refuse = function () {
      throw new DOMException('refused', 'SecurityError');
    };
    window.usual = { Worker };
    [window.Worker, URL.createObjectURL, OffscreenCanvasRenderingContext2D.prototype.getImageData] = [refuse, refuse, refuse];
  });
  await expect(app.load(triangle)).rejects.toThrow('refused to start it');
  await app.page.evaluate(() => Object.assign(window, window.usual));
  await app.load('東京 -- b');
  await expect(app.$('#notices .notice')).toBeHidden();
  await send(app, { name: 'back-up' });
  await expect(app.$('#notices')).toContainText('The browser refused');
  expect((await app.solve()).status).toBe('solved');

  await app.button('Help').click();
  await send(app, { name: 'screen' }); // with no screen in it, which Go does not survive
  await expect(app.$('#splash-text')).toContainText('stopped unexpectedly');
  await expect(app.solve()).rejects.toThrow('Reload');
  await Promise.all([app.page.waitForEvent('load'), app.button('Try again').click()]);
  await app.ready();
  await expect(app.$('#summary')).toContainText('2 vertices');
  expect(app.faults.splice(0).filter((fault) => !fault.includes('Go program has already exited'))).toEqual([]);
});

test('the notice about a stopped solver goes when a retry succeeds', async ({ app }) => {
  await app.load(triangle);
  await app.page.evaluate(() => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function () {
      Worker.prototype.postMessage = postMessage;
      setTimeout(() => this.dispatchEvent(new MessageEvent('message', { data: { died: 'out of memory' } })));
    };
  });
  await app.button('Solve').click();
  await expect(app.$('#notices')).toContainText('The solver stopped unexpectedly');
  await app.button('Solve').click();
  await expect(app.$('#verdict')).toHaveAttribute('data-status', 'solved');
  await expect(app.$('#notices .notice')).toBeHidden();
});

/** Opens a course's page with one frame, and returns the frame. */
async function framed(server, launch, attributes) {
  server.files.set('course.html', Buffer.from(`<!doctype html><link rel="icon" href="data:,"><iframe ${attributes}></iframe>`));
  const course = await launch({ path: null });
  await course.page.goto(`${server.url}course.html`);
  return course.page.frames()[1];
}

test('a frame 9,000 pixels tall starts and draws, with gamepads forbidden', async ({ server, launch }) => {
  server.headers = { 'Permissions-Policy': 'gamepad=()' };
  const frame = await framed(server, launch, 'src="./?embed" width="300" height="9000" allow="gamepad \'none\'"');
  await frame.evaluate(() => window.tricolor.ready);
  await expect(frame.locator('#caption')).toHaveAttribute('data-kind', 'start');
  const [width, height] = await frame.locator('canvas').evaluate((canvas) => [canvas.width, canvas.height]);
  expect(height / width).toBeCloseTo(30, 0);
  await expect(frame.locator('html')).toHaveAttribute('data-state', 'ready');
});

test('in a sandbox, the site names the permission that it lacks', async ({ server, launch }) => {
  const frame = await framed(server, launch, 'src="./?embed" sandbox="allow-scripts"');
  await expect(frame.locator('#splash-text')).toContainText('allow-same-origin');
});

test('the one file runs from disk and in a sandbox, and shares by sending itself', async ({ server, launch }) => {
  const site = await launch();
  await site.button('Help').click();
  const copy = await site.download(() => site.button('Save Tricolor as one file').click());
  await site.page.close();
  const onDisk = async ({ name, bytes }) => {
    await writeFile(test.info().outputPath(name), bytes);
    return pathToFileURL(test.info().outputPath(name)).href;
  };

  const author = await launch({ path: await onDisk(copy), offline: true });
  await author.load(triangle, 'My triangle');
  await author.button('Share').click();
  await expect(author.$('#link')).toBeHidden();
  await author.expectAccessible();
  const sent = await author.download(() => author.button('Save a page to send').click());
  expect(sent.name).toBe('my-triangle.html');
  await author.page.close();

  server.files.set('sent.html', sent.bytes);
  const frame = await framed(server, launch, 'src="sent.html" width="900" height="600" sandbox="allow-scripts"');
  expect(await frame.evaluate(async () => (await window.tricolor.solve()).status)).toBe('solved');
  await expect(frame.locator('#title')).toHaveValue('My triangle');
  expect(server.requests.slice(server.requests.indexOf('course.html'))).toEqual(['course.html', 'sent.html']);
});
