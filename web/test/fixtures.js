// What the browser tests share. Starting the page is the dear part, so most
// tests take `app`, one page for the whole run. Those that need storage, a
// screen or a URL of their own call `launch`.
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { test as base, expect } from '@playwright/test';
import { PNG } from 'pngjs';
import { colorName } from './colors.js';

export { colorName, expect };

/** The address of dist/, which is under a sub-path. */
export const siteURL = () => process.env.TRICOLOR_URL;

const defaults = { viewport: { width: 1000, height: 640 }, reducedMotion: 'reduce', colorScheme: 'light' };
export const phone = { viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true };

/** The page, as a user and a script see it. */
export class App {
  constructor(page) {
    this.page = page;
    /** Uncaught errors, console errors (which include CSP violations) and requests to other origins. */
    this.faults = [];
    page.on('pageerror', (error) => this.faults.push(error.message));
    page.on('console', (message) => message.type() === 'error' && this.faults.push(message.text()));
    page.on('request', (request) => {
      const url = request.url();
      if (url.startsWith('http') && !url.startsWith(new URL(siteURL()).origin)) this.faults.push(`request to ${url}`);
    });
  }

  /** Opens the site at a path such as '?embed#figure=3', or at a whole URL. */
  async goto(path = '') {
    await this.page.goto(new URL(path, siteURL()).href);
    await this.ready();
  }

  async ready() {
    await this.page.evaluate(() => window.tricolor.ready);
    await this.settled();
  }

  /** Waits until the canvas shows the end of every motion. */
  async settled() {
    const frames = () => this.page.evaluate(async () => {
      for (let i = 0; i < 3; i++) await new Promise(requestAnimationFrame);
    });
    await frames();
    await expect(this.$('#app')).not.toHaveAttribute('data-moving');
    await frames();
  }

  $(selector) {
    return this.page.locator(selector);
  }

  button(name) {
    return this.page.getByRole('button', { name, exact: true });
  }

  async press(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  async load(text, filename = '') {
    await this.page.evaluate(([t, f]) => window.tricolor.load(t, f), [text, filename]);
    await this.settled();
  }

  solve(options = {}) {
    return this.page.evaluate((o) => window.tricolor.solve(o), options);
  }

  /** Returns {x, y, radius} of a part such as 'v0', 'e2' or 'c1', or of its dot counted from 1. */
  locate(ref, dot = 0) {
    return this.page.evaluate(async ([r, d]) => {
      const bridge = new URL('bridge.js', document.querySelector('script[src$="boot.js"]').src);
      return (await import(bridge)).locate(r, d);
    }, [ref, dot]);
  }

  /** Returns the point at fractions of the width and height that no panel covers. */
  async spot(x, y) {
    const box = await this.$('#free').boundingBox();
    return { x: Math.round(box.x + x * box.width), y: Math.round(box.y + y * box.height) };
  }

  async #point(place) {
    return typeof place === 'string' ? this.locate(place) : place;
  }

  /** Clicks a part or a point. */
  async click(place, options) {
    const { x, y } = await this.#point(place);
    await this.page.mouse.click(x, y, options);
  }

  async drag(from, to, options) {
    const [a, b] = [await this.#point(from), await this.#point(to)];
    await this.page.mouse.move(a.x, a.y);
    await this.page.mouse.down(options);
    await this.page.mouse.move(b.x, b.y, { steps: 3 });
    await this.page.mouse.up(options);
  }

  /** Moves fingers, each along its own [from, to]. */
  async swipe(...paths) {
    const session = await this.page.context().newCDPSession(this.page);
    const at = (t) => paths.map(([a, b], id) => ({ id, x: a.x + t * (b.x - a.x), y: a.y + t * (b.y - a.y) }));
    await session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: at(0) });
    for (const t of [0.3, 0.6, 1]) await session.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: at(t) });
    await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await session.detach();
  }

  /** Takes a screenshot, and returns a function from a point to its [r, g, b]. */
  async pixels() {
    await this.settled();
    const image = PNG.sync.read(await this.page.screenshot({ scale: 'css' }));
    return ({ x, y }) => {
      const i = 4 * (Math.round(y) * image.width + Math.round(x));
      return [...image.data.subarray(i, i + 3)];
    };
  }

  /** Reads from the screen the colors of the first vertices: 'R', 'G', 'B' or ''. */
  async vertexColors(count) {
    const pixel = await this.pixels();
    const colors = [];
    for (let v = 0; v < count; v++) {
      const { x, y, radius } = await this.locate(`v${v}`);
      colors.push(colorName(pixel({ x: x - 0.68 * radius, y })));
    }
    return colors;
  }

  /** Returns the name and bytes of the file that an action downloads. */
  async download(action) {
    const [download] = await Promise.all([this.page.waitForEvent('download', { timeout: 240_000 }), action()]);
    return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
  }

  /** Expects axe to find nothing in the page as it is. */
  async expectAccessible() {
    if (!(await this.page.evaluate(() => 'axe' in window))) {
      await this.page.evaluate(await readFile(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8'));
    }
    const { violations } = await this.page.evaluate(() => window.axe.run({ preload: false }));
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.target).join(', ')}`)).toEqual([]);
  }

  /** Returns to a blank graph in the studio, with the usual settings. */
  async reset() {
    await this.page.evaluate(async () => {
      const { send } = await import(new URL('bridge.js', document.querySelector('script[src$="boot.js"]').src));
      history.replaceState(null, '', location.pathname);
      const inputs = [['route'], ['present'], ['stop'], ['new'], ['problem', 'vertex'], ['tool', 'draw'], ['engine'], ['seed', '1']];
      for (const [name, value] of inputs) send({ name, value });
      await new Promise(requestAnimationFrame);
      if (!document.getElementById('pane').hidden) send({ name: 'text-pane' });
      document.getElementById('stage').focus();
    });
    await this.settled();
  }
}

export const test = base.extend({
  sharedApp: [
    async ({ browser }, use) => {
      const context = await browser.newContext({ ...defaults, permissions: ['clipboard-read', 'clipboard-write'] });
      const app = new App(await context.newPage());
      await app.goto();
      await use(app);
      await context.close();
    },
    { scope: 'worker', timeout: 300_000 },
  ],

  /** The shared page, on a blank graph. It has reduced motion. */
  app: async ({ sharedApp }, use) => {
    await sharedApp.reset();
    await use(sharedApp);
    expect(sharedApp.faults.splice(0)).toEqual([]);
  },

  /**
   * launch({path, before, ...contextOptions}) opens a page in a new browser
   * profile. before(page) runs first; with path null, nothing is loaded.
   */
  launch: async ({ browser }, use) => {
    const apps = [];
    await use(async ({ path = '', before, ...options } = {}) => {
      const context = await browser.newContext({ ...defaults, ...options });
      const app = new App(await context.newPage());
      apps.push(app);
      await before?.(app.page);
      if (path !== null) await app.goto(path);
      return app;
    });
    for (const app of apps) await app.page.context().close();
    expect(apps.flatMap((app) => app.faults)).toEqual([]);
  },
});
