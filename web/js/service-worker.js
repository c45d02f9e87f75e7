// Keeps whole releases of the site for use offline. The builder moves this file
// to the top of the site, and sets tricolorRelease above this line.
//
// A page names one release's folder and loads nothing from another. So the page
// itself can come from the network whenever that answers, and what is in a
// release's folder from the cache whenever that has it.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const { name: release, hashes } = globalThis.tricolorRelease;
const site = worker.registration.scope;
/** A release's cache and its lock are named by the address of its folder. */
const current = `${site}${release}/`;
const page = 'index.html';
const companions = ['manifest.webmanifest', 'licenses.txt', 'recover.js'];
/** How many milliseconds a slow network gets before the copy is used. */
const patience = 2500;

/**
 * Returns the folder of the release of this site that an address is in, if any.
 * @param {string} url
 */
const releaseOf = (url) => (url.startsWith(site) ? /^v-[0-9a-f]+\//.exec(url.slice(site.length))?.[0] : undefined);

/** @param {string} path */
async function download(path) {
  const integrity = hashes[path];
  // The page has just fetched most files, and the hash tells whether the browser's copy is good.
  const again = () => fetch(site + path, { integrity, cache: 'reload' });
  const response = await (integrity ? fetch(site + path, { integrity, cache: 'force-cache' }).catch(again) : again());
  if (!response.ok) throw new Error(`${path}: the server answered ${response.status}`);
  const body = await response.blob();
  if (path === page && !(await body.text()).includes(release)) throw new Error(`${page} is of another release`);
  // A new response, since one that was redirected may not answer a navigation.
  const headers = new Headers(response.headers);
  for (const header of ['Content-Encoding', 'Content-Length', 'Vary']) headers.delete(header);
  return new Response(body, { headers });
}

/** Stores the release only if every file of it arrives intact. */
async function install() {
  const paths = [page, ...companions, ...Object.keys(hashes)];
  const responses = await Promise.all(paths.map(download));
  const cache = await caches.open(current);
  await Promise.all(paths.map((path, i) => cache.put(site + path, responses[i])));
  await worker.skipWaiting();
}

/** Deletes the releases that no page is using. */
async function prune() {
  const { held = [] } = await navigator.locks.query();
  const { installing, waiting } = worker.registration;
  if (installing || waiting) return;
  for (const name of await caches.keys()) {
    if (releaseOf(name) && name !== current && !held.some((lock) => lock.name === name)) await caches.delete(name);
  }
}

/**
 * @param {string} url
 * @param {string} cacheName
 */
const stored = (url, cacheName) => caches.match(url, { cacheName }).catch(() => undefined);

/**
 * @param {Request} request
 * @param {string} path
 */
async function newest(request, path) {
  const fetched = fetch(request, { cache: 'no-cache' });
  const late = new Promise((resolve) => setTimeout(resolve, patience));
  /** @type {Response | undefined} */
  const response = await Promise.race([fetched.catch(() => undefined), late]);
  // A redirect, to a sign-in page say, has status 0.
  if (response && response.status < 400) return response;
  return (await stored(site + path, current)) ?? fetched;
}

worker.addEventListener('install', (event) => event.waitUntil(install()));
worker.addEventListener('activate', (event) => event.waitUntil(worker.clients.claim().then(prune)));

worker.addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.method !== 'GET' || !request.url.startsWith(site)) return;
  const folder = releaseOf(request.url);
  const path = request.url.slice(site.length).replace(/[?#].*/, '') || page;
  if (folder) {
    event.respondWith(stored(request.url, site + folder).then((response) => response ?? fetch(request)));
  } else if (path === page || companions.includes(path)) {
    event.respondWith(newest(request, path));
    if (path === page) event.waitUntil(prune());
  }
});
