// The browser and the server that the benchmarks share.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { chromium } from '@playwright/test';
import { StaticServer } from '../test/server.js';

/**
 * @typedef {import('@playwright/test').Page} Page
 * @typedef {(what: string, measured: string, target?: string, met?: boolean) => void} Report
 * @typedef {(session: Session, report: Report) => Promise<void>} Benchmark
 */

/** Runs in the page before its own scripts, and counts what the benchmarks read. */
function probe() {
  const counts = (window.probe = { draws: 0, memories: [] });
  const gl = WebGL2RenderingContext.prototype;
  for (const name of ['drawElements', 'drawArrays', 'clear']) {
    const original = Reflect.get(gl, name);
    Reflect.set(gl, name, /** @this {unknown} @param {unknown[]} args */ function (...args) {
      counts.draws++;
      return original.apply(this, args);
    });
  }
  WebAssembly.instantiate = new Proxy(WebAssembly.instantiate, {
    async apply(original, self, args) {
      const instance = await Reflect.apply(original, self, args);
      window.probe.memories.push(instance.exports.mem);
      return instance;
    },
  });
  window.pageModule = (name) => import(new URL(name, /** @type {HTMLScriptElement} */ (document.querySelector('script[src]')).src).href);
}

export class Session {
  /**
   * @param {import('@playwright/test').Browser} browser
   * @param {StaticServer} server
   */
  constructor(browser, server) {
    this.browser = browser;
    this.server = server;
  }

  static async start() {
    const executablePath = execFileSync('sh', [fileURLToPath(new URL('../test/chromium.sh', import.meta.url))], { encoding: 'utf8' }).trim();
    const browser = await chromium.launch({ executablePath, args: ['--enable-unsafe-swiftshader', '--disable-quic'] });
    return new Session(browser, await StaticServer.start('/tricolor/'));
  }

  /** Names the browser, and what it draws with. */
  async describe() {
    const renderer = await (await this.blank()).evaluate(() => {
      const gl = document.createElement('canvas').getContext('webgl2');
      return gl?.getParameter(gl.getExtension('WEBGL_debug_renderer_info')?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER);
    });
    await this.closePages();
    return `Chromium ${this.browser.version()}, 1280 × 720, drawn by ${renderer}`;
  }

  /** Returns an empty page in a new profile. */
  async blank() {
    const context = await this.browser.newContext({ viewport: { width: 1280, height: 720 } });
    context.setDefaultTimeout(300_000);
    await context.addInitScript(probe);
    return context.newPage();
  }

  /** Returns the running page, once it has made its offline copy. */
  async open() {
    const page = await this.blank();
    await page.goto(this.server.url);
    await page.evaluate(async () => {
      await window.tricolor.ready;
      await navigator.serviceWorker.ready;
    });
    return page;
  }

  async closePages() {
    for (const context of this.browser.contexts()) await context.close();
  }

  async close() {
    await this.browser.close();
    this.server.stop();
  }
}

/**
 * Waits until nothing moves.
 * @param {Page} page
 */
export async function settle(page) {
  await page.evaluate(async () => {
    for (let still = 0; still < 8; still = document.querySelector('#app[data-moving]') ? 0 : still + 1) await new Promise(requestAnimationFrame);
  });
}

/**
 * @param {Page} page
 * @param {string} text
 */
export async function load(page, text) {
  await page.evaluate((file) => window.tricolor.load(file), text);
  await settle(page);
}
