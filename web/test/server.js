// A static server as plain as the worst host: it can send wrong types, change
// its files, and go away. The hosting tests and the benchmarks use it.
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';

export const dist = fileURLToPath(new URL('../../dist/', import.meta.url));

/** Returns the content of a built site, by path. */
export function builtFiles(folder = dist) {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = entries.map((entry) => join(entry.parentPath, entry.name));
  return new Map(paths.map((path) => [relative(folder, path), readFileSync(path)]));
}

/** @type {Record<string, string>} */
const types = {
  '.html': 'text/html', '.css': 'text/css', '.js': 'text/javascript', '.svg': 'image/svg+xml', '.png': 'image/png',
  '.txt': 'text/plain', '.wasm': 'application/wasm',
};

export class StaticServer {
  /** @type {Map<string, Buffer>} */
  files = new Map();
  types = { ...types };
  headers = {};
  /** @type {string[]} The paths that were asked for, within the site. */
  requests = [];
  /** Paths that match get no answer. */
  withheld = /^$/;
  url = '';
  #http = createServer((request, response) => this.#answer(request, response));

  /** Serves the files under a path, on a free port of loopback. */
  static async start(under = '/', files = builtFiles()) {
    const self = Object.assign(new StaticServer(), { files });
    await once(self.#http.listen(0, '127.0.0.1'), 'listening');
    const { port } = /** @type {import('node:net').AddressInfo} */ (self.#http.address());
    self.url = new URL(under, `http://127.0.0.1:${port}`).href;
    return self;
  }

  /** @type {import('node:http').RequestListener} */
  #answer = (request, response) => {
    const [under, asked] = ['', request.url ?? ''].map((url) => decodeURIComponent(new URL(url, this.url).pathname));
    const path = asked.startsWith(under) ? asked.slice(under.length) || 'index.html' : `outside ${asked}`;
    this.requests.push(path);
    if (this.withheld.test(path)) return;
    const body = this.files.get(path);
    response.writeHead(body ? 200 : 404, { 'Content-Type': this.types[extname(path)] ?? 'application/octet-stream', ...(body && this.headers) });
    response.end(body);
  };

  stop() {
    this.#http.close();
    this.#http.closeAllConnections();
  }
}
