// Starts each browser engine, and drives all three in the same few ways. Playwright
// cannot drive Debian's WebKit or Firefox, so those get plain WebDriver commands.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { chromium as playwright } from '@playwright/test';

const [width, height] = [1100, 760];
const patience = 180_000;

/** Returns the first true value of a function, which may throw until then. */
export async function until(what, check) {
  let last;
  for (const end = Date.now() + patience; Date.now() < end; await sleep(100)) {
    last = await Promise.resolve().then(check).catch((error) => error);
    if (last && !(last instanceof Error)) return last;
  }
  throw new Error(`gave up waiting for ${what}`, { cause: last });
}

// An interrupted test must exit in the usual way, which ends its browsers.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));

/** Starts a program with its own home, and returns the function that ends it and its children. */
function launch(home, program, args) {
  const env = { ...process.env, HOME: home, XDG_RUNTIME_DIR: home, LIBGL_ALWAYS_SOFTWARE: '1', NO_AT_BRIDGE: '1' };
  const child = spawn(program, args, { env, detached: true, stdio: 'ignore' });
  const ended = once(child, 'exit');
  const kill = () => child.exitCode === null && child.signalCode === null && process.kill(-child.pid, 'SIGKILL');
  process.on('exit', kill);
  return async () => {
    kill();
    await ended;
  };
}

/** Makes a browser of a function that sends a command, which has one name in Marionette and another over HTTP. */
async function driven(send, stop) {
  await send('SetTimeouts', 'timeouts', { script: patience, pageLoad: patience });
  await send('SetWindowRect', 'window/rect', { width, height });
  return {
    stop,
    goto: (url) => send('Navigate', 'url', { url }),
    reload: () => send('Refresh', 'refresh', {}),
    run: (f, argument) => send('ExecuteScript', 'execute/sync', { script: `return (${f})(arguments[0])`, args: [argument ?? null], sandbox: null }),
    screenshot: async () => Buffer.from(await send('TakeScreenshot', 'screenshot'), 'base64'),
    drag(from, to) {
      const move = ({ x, y }) => ({ type: 'pointerMove', x: Math.round(x), y: Math.round(y), duration: 0 });
      const actions = [move(from), { type: 'pointerDown', button: 0 }, ...(to ? [move(to)] : []), { type: 'pointerUp', button: 0 }];
      return send('PerformActions', 'actions', { actions: [{ type: 'pointer', id: 'mouse', parameters: { pointerType: 'mouse' }, actions }] });
    },
  };
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function webkit(home) {
  const port = await freePort();
  const stop = launch(home, 'WebKitWebDriver', [`--port=${port}`]);
  const request = async (path, body) => {
    const response = await fetch(`http://127.0.0.1:${port}/${path}`, body && { method: 'POST', body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  };
  await until('WebKit’s driver', () => request('status'));
  const { sessionId } = await request('session', { capabilities: {} });
  return driven((_, path, body) => request(`session/${sessionId}/${path}`, body), stop);
}

/** Speaks Firefox's own transport of WebDriver: each message is its length in bytes, a colon, and JSON. */
function marionette(port) {
  const [socket, waiting] = [connect(port, '127.0.0.1'), new Map()];
  let [received, lastID] = [Buffer.alloc(0), 0];
  socket.on('error', (error) => waiting.forEach(({ reject }) => reject(error)));
  socket.on('data', (chunk) => {
    received = Buffer.concat([received, chunk]);
    for (let colon; (colon = received.indexOf(':')) > 0; ) {
      const end = colon + 1 + Number(received.subarray(0, colon));
      if (received.length < end) return;
      const { 1: id, 2: error, 3: result } = JSON.parse(received.subarray(colon + 1, end));
      received = received.subarray(end);
      if (error) waiting.get(id)?.reject(new Error(error.message));
      else waiting.get(id)?.resolve(result?.value);
    }
  });
  return (name, _, parameters = { full: false }) => new Promise((resolve, reject) => {
    const message = JSON.stringify([0, ++lastID, `WebDriver:${name}`, parameters]);
    waiting.set(lastID, { resolve, reject });
    socket.write(`${Buffer.byteLength(message)}:${message}`);
  });
}

async function firefox(home) {
  const preferences = { 'marionette.port': 0, 'webgl.force-enabled': true, 'network.dns.disabled': true };
  writeFileSync(join(home, 'user.js'), Object.entries(preferences).map(([name, value]) => `user_pref("${name}", ${value});\n`).join(''));
  const stop = launch(home, process.env.FIREFOX ?? 'firefox-esr', ['--marionette', '--no-remote', '--profile', home]);
  const portFile = join(home, 'MarionetteActivePort');
  const send = marionette(await until('Firefox', () => existsSync(portFile) && Number(readFileSync(portFile))));
  await send('NewSession', '', {});
  return driven(send, stop);
}

async function chromium() {
  const executablePath = execFileSync('sh', [fileURLToPath(new URL('../test/chromium.sh', import.meta.url))], { encoding: 'utf8' }).trim();
  const browser = await playwright.launch({ executablePath, args: ['--enable-unsafe-swiftshader', '--use-angle=swiftshader', '--disable-quic'] });
  const page = await browser.newPage({ viewport: { width, height } });
  page.setDefaultTimeout(patience);
  return {
    stop: () => browser.close(),
    goto: (url) => page.goto(url),
    reload: () => page.reload(),
    run: (f, argument) => page.evaluate(f, argument),
    screenshot: () => page.screenshot(),
    async drag(from, to = from) {
      await page.mouse.move(from.x, from.y);
      await page.mouse.down();
      await page.mouse.move(to.x, to.y);
      await page.mouse.up();
    },
  };
}

/** Each takes an empty folder for its profile. */
export const engines = { Chromium: chromium, Firefox: firefox, WebKit: webkit };
