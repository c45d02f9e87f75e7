import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { App, expect } from './fixtures.js';
import { k4, petersen } from './graphs.js';
import { test } from './hosted.js';
import { builtFiles, dist, StaticServer } from './server.js';

const built = [...builtFiles().keys()].find((path) => path.startsWith('v-')).split('/')[0];
const next = 'v-0123456789ab';

/** The same site under another release's name. */
function nextRelease() {
  const rename = (text) => text.replaceAll(built, next);
  return new Map([...builtFiles()].map(([path, data]) => [rename(path), path.includes('/') ? data : Buffer.from(rename(String(data)))]));
}

const keptReleases = async (app) => (await app.page.evaluate(() => caches.keys())).map((name) => name.split('/').at(-2));

async function expectKept(app, releases) {
  await expect.poll(() => keptReleases(app)).toEqual(releases);
  await expect.poll(() => app.page.evaluate(async () => {
    const { installing, waiting, active } = await navigator.serviceWorker.ready;
    return !installing && !waiting && active.state === 'activated' && navigator.serviceWorker.controller === active;
  })).toBe(true);
}

/** Returns the releases that a page has loaded files of. */
const loadedReleases = (app) =>
  app.page.evaluate(() => [...new Set(performance.getEntriesByType('resource').flatMap(({ name }) => name.match(/v-[0-9a-f]+/) ?? []))]);

async function expectSolves(app) {
  await app.load(petersen);
  expect((await app.solve()).status).toBe('solved');
}

async function reload(app) {
  await app.page.reload();
  await app.ready();
}

test('works under an odd sub-path with the wrong type for .wasm, and then offline', async ({ server, launch }) => {
  server.types['.wasm'] = 'text/plain';
  const app = await launch();
  await expectSolves(app);
  await expectKept(app, [built]);
  expect(server.requests.filter((path) => !server.files.has(path))).toEqual([]);

  server.stop();
  await app.page.goto('about:blank');
  await app.goto('index.html?from=mail');
  await app.load(k4);
  expect((await app.solve()).status).toBe('unsolvable');
  await app.goto('#compare=race&algorithms=dsatur&run');
  await expect(app.$('[data-racer=dsatur] .answer')).toHaveText('unsolvable');
  expect(await app.page.evaluate(async () => (await fetch('licenses.txt')).text())).toContain('Apache License');
});

test('starts from its copy when the network hangs', async ({ server, launch }) => {
  const app = await launch();
  await expectKept(app, [built]);
  server.withheld = /./;
  await reload(app);
  await expectSolves(app);
});

test('an update comes whole with the next load, and an open tab keeps its own release', async ({ server, launch }) => {
  server.headers = { 'Cache-Control': 'max-age=86400' };
  const old = await launch();
  await expectKept(old, [built]);

  server.files = nextRelease();
  const fresh = new App(await old.page.context().newPage());
  await fresh.goto();
  await expectKept(fresh, [built, next]);
  expect(await loadedReleases(fresh)).toEqual([next]);

  // The old tab starts workers from files that neither the server nor the browser's own cache has.
  await old.page.bringToFront();
  await (await old.page.context().newCDPSession(old.page)).send('Network.clearBrowserCache');
  await expectSolves(old);
  expect(await loadedReleases(old)).toEqual([built]);

  await old.page.close();
  await expect.poll(() => fresh.page.evaluate(async () => (await navigator.locks.query()).held.length)).toBe(1);
  server.stop();
  await reload(fresh);
  await expectSolves(fresh);
  await expectKept(fresh, [next]);
  expect([await loadedReleases(fresh), fresh.faults]).toEqual([[next], []]);
});

for (const [cached, withheld] of [['nothing else', /\/v-/], ['its scripts and styles', /\.wasm$/]]) {
  test(`a page that was cached with ${cached} finds the next release by itself`, async ({ server, launch }) => {
    const app = await launch({ path: null, serviceWorkers: 'block' });
    server.headers = { 'Cache-Control': 'max-age=600' };
    for (const path of server.files.keys()) if (withheld.test(`/${path}`)) server.files.delete(path);
    await app.page.goto(server.url);
    await expect(app.page.getByText(/could not (be )?download/)).toBeVisible();
    await app.page.goto('about:blank');

    server.files = nextRelease();
    await app.page.goto(`${server.url}#figure=8`, { waitUntil: 'commit' });
    await expect(app.$('#app')).toHaveAttribute('data-view', 'figures');
    expect(await loadedReleases(app)).toEqual([next]);
    expect(await app.page.evaluate(() => performance.getEntriesByType('navigation')[0].type)).toBe('reload');
    expect(app.faults.splice(0).filter((fault) => !fault.includes('404'))).toEqual([]);
  });
}

test('a release that arrives damaged is not kept', async ({ server, launch }) => {
  const app = await launch();
  await expectKept(app, [built]);
  server.files = nextRelease();
  server.files.set(`${next}/worker.wasm`, server.files.get(`${next}/worker.wasm`).subarray(0, 1000));
  const outcome = await app.page.evaluate(async () => {
    const { installing } = await (await navigator.serviceWorker.ready).update();
    while (installing?.state === 'installing') await new Promise((resolve) => installing.addEventListener('statechange', resolve));
    return installing?.state ?? 'redundant';
  });
  expect(outcome).toBe('redundant');
  expect(server.requests).toContain(`${next}/worker.wasm`);

  server.stop();
  await reload(app);
  await expectSolves(app);
  expect([await keptReleases(app), await loadedReleases(app)]).toEqual([[built], [built]]);
});

test('works where service workers are not to be had', async ({ launch }) => {
  await expectSolves(await launch({ before: (page) => page.addInitScript(() => delete Navigator.prototype.serviceWorker) }));
});

test('can be installed', async ({ server, playwright, launchOptions }) => {
  // Chromium installs nothing in the private profiles that other tests use.
  const profile = await mkdtemp(join(tmpdir(), 'tricolor-'));
  const context = await playwright.chromium.launchPersistentContext(profile, launchOptions);
  try {
    const app = new App(await context.newPage());
    await app.goto();
    const session = await context.newCDPSession(app.page);
    const { errors, manifest } = await session.send('Page.getAppManifest');
    expect([errors, manifest.startUrl, manifest.scope]).toEqual([[], server.url, server.url]);
    expect((await session.send('Page.getInstallabilityErrors')).installabilityErrors).toEqual([]);
  } finally {
    await context.close();
    await rm(profile, { recursive: true });
  }
});

test('the policy allows no inline code and no other origin, and works as a header too', async ({ server, launch }) => {
  const [, policy] = String(server.files.get('index.html')).match(/"Content-Security-Policy" content="(.*)"/);
  server.headers = { 'Content-Security-Policy': policy };
  const strict = await launch();
  await expectSolves(strict);
  await expectKept(strict, [built]);
  await strict.page.close();

  server.headers = {};
  const app = await launch();
  const sources = policy.split(';').flatMap((directive) => directive.trim().split(' ').slice(1));
  expect(new Set(sources)).toEqual(new Set(["'none'", "'self'", "'wasm-unsafe-eval'", 'data:', 'blob:']));

  const other = await StaticServer.start();
  const refused = await app.page.evaluate(async (url) => {
    const directives = new Set();
    document.body.append(
      Object.assign(document.createElement('script'), { textContent: 'window.ran = true' }),
      Object.assign(document.createElement('style'), { textContent: 'body { display: none }' }),
    );
    fetch(url).catch(() => {});
    await new Promise((resolve) => {
      document.addEventListener('securitypolicyviolation', (event) => directives.add(event.effectiveDirective).size === 3 && resolve());
    });
    return window.ran ? [] : [...directives].sort();
  }, other.url);
  other.stop();
  expect([refused, other.requests]).toEqual([['connect-src', 'script-src-elem', 'style-src-elem'], []]);
  expect(app.faults.splice(0).filter((fault) => !/Content Security Policy/.test(fault))).toEqual([]);
});

test('Help leads to the licenses of what the site contains', async ({ app }) => {
  await app.button('Help').click();
  const [notices] = await Promise.all([app.page.waitForEvent('popup'), app.page.getByRole('link', { name: /Licenses/ }).click()]);
  for (const text of ['The Go runtime', 'hajimehoshi/ebiten', 'Apache License', 'golang.org/x/image', 'SIL OPEN FONT LICENSE', 'Löwy']) {
    await expect(notices.locator('body')).toContainText(text);
  }
  await notices.close();
});

for (const [name, file] of [['the built page', join(dist, 'index.html')], ['the page’s source', join(dist, '..', 'index.html')]]) {
  test(`${name}, opened from disk, says what to do`, async ({ page }) => {
    await page.goto(pathToFileURL(file).href);
    await expect(page.locator('#splash-text')).toContainText('type “make run”');
    await expect(page.locator('#splash-text')).toBeVisible();
  });
}
