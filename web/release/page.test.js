// The zipped site and the one file, in each browser engine.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { PNG } from 'pngjs';
import { colorName } from '../test/colors.js';
import { builtFiles, StaticServer } from '../test/server.js';
import { engines, until } from './browsers.js';
import { folder, scratch, version } from './packages.js';

/** The page in a browser, used with the mouse. */
class User {
  constructor(browser) {
    this.browser = browser;
  }

  async ready() {
    const state = await until('the start', async () => {
      const now = await this.browser.run(() => ({ url: location.href, hidden: document.hidden, state: document.documentElement.dataset.state }));
      assert.match(String(now.state), /ready|failed/, JSON.stringify(now));
      return now.state;
    });
    assert.equal(state, 'ready', await this.text('#splash-text'));
  }

  async open(url) {
    await this.browser.goto('about:blank');
    await this.browser.goto(url);
    await this.ready();
  }

  text(selector) {
    return this.browser.run((s) => document.querySelector(s)?.textContent ?? '', selector);
  }

  sees(selector, text = '') {
    const check = ([s, t]) => [...document.querySelectorAll(s)].some((el) => el.getClientRects().length > 0 && el.textContent.includes(t));
    return until(`“${text}” in ${selector}`, () => this.browser.run(check, [selector, text]));
  }

  /** Returns the point at fractions of an element's width and height. */
  async spot(selector, x = 0.5, y = 0.5) {
    await this.sees(selector);
    const box = await this.browser.run((s) => [...document.querySelectorAll(s)].find((el) => el.getClientRects().length > 0).getBoundingClientRect().toJSON(), selector);
    return { x: box.x + x * box.width, y: box.y + y * box.height };
  }

  async click(selector) {
    await this.browser.drag(await this.spot(selector));
  }

  /** Draws a triangle, and returns its corners. */
  async draw() {
    await this.click('#actions [data-send=new]');
    await this.sees('#summary', '0 vertices');
    const corners = [await this.spot('#free', 0.25, 0.25), await this.spot('#free', 0.75, 0.25), await this.spot('#free', 0.5, 0.75)];
    for (const corner of corners) await this.browser.drag(corner);
    await this.sees('#summary', '3 vertices');
    await until('the drawing to rest', () => this.browser.run(() => !document.querySelector('#app[data-moving]')));
    for (let v = 0; v < 3; v++) await this.browser.drag(corners[v], corners[(v + 1) % 3]);
    await this.sees('#summary', '3 vertices, 3 edges');
    return corners;
  }

  async solve(corners) {
    await this.click('#solve');
    await this.sees('#verdict[data-status=solved]');
    await until('three colors on the canvas', async () => {
      const image = PNG.sync.read(await this.browser.screenshot());
      const at = ({ x, y }) => image.data.subarray(4 * (Math.round(y) * image.width + Math.round(x) - 13));
      return corners.map((corner) => colorName(at(corner))).sort().join('') === 'BGR';
    });
  }

  async watch() {
    await this.click('#start [data-send=watch]');
    await this.sees('#caption[data-kind]:not([data-kind=start]):not([data-waiting])');
  }

  async figure() {
    await this.browser.run(() => void (location.hash = '#figure=8'));
    await this.sees('#app[data-view=figures] #caption[data-kind]');
    await this.click('nav a[href="#"]');
    await this.sees('#summary');
  }

  async reload() {
    await this.browser.reload();
    await this.ready();
    await this.sees('#summary', '3 vertices, 3 edges');
  }

  async tour(url) {
    await this.open(url);
    assert.equal(await this.text('#build'), version);
    await this.solve(await this.draw());
    await this.watch();
    await this.figure();
    await this.reload();
  }
}

const unzipped = scratch();
execFileSync('unzip', ['-q', join(folder, `tricolor_${version}_site.zip`), '-d', unzipped]);

for (const [name, start] of Object.entries(engines).filter(([one]) => !process.env.ONLY || process.env.ONLY.includes(one))) {
  describe(name, () => {
    let browser, server, user;
    before(async () => {
      server = await StaticServer.start('/course/', builtFiles(unzipped));
      browser = await start(scratch());
      user = new User(browser);
    });
    after(async () => {
      if (process.env.SCREENSHOTS) writeFileSync(join(process.env.SCREENSHOTS, `${name}.png`), await browser.screenshot());
      server.stop();
      await browser?.stop();
    });

    test('the site starts, draws, solves, plays a run and a figure, and keeps the drawing', () => user.tour(server.url));

    test('300 changes of the address in a row end nothing, and the last one stays', async () => {
      await user.open(`${server.url}#compare=race`);
      await browser.run(() => {
        const seed = document.querySelector('input[data-send=set-seed]');
        for (seed.value = 0; seed.value < 300; seed.dispatchEvent(new Event('change', { bubbles: true }))) seed.value++;
      });
      await until('the last seed in the address', () => browser.run(() => location.hash.includes('seed=300')));
      await user.ready();
    });

    test('the one file does the same from disk', () => user.tour(pathToFileURL(join(folder, 'tricolor.html')).href));
  });
}
