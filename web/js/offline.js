// Has the service worker keep a copy of the site.
import { oneFile, served } from './download.js';

/** Call it once the programs are loaded, so that the copy does not compete with the download. */
export async function keepOffline() {
  if (oneFile) return;
  const release = served('');
  try {
    // The service worker keeps an old release for as long as a page holds its lock.
    navigator.locks.request(release.href, { mode: 'shared' }, () => new Promise(() => {})).catch(() => {});
    await navigator.serviceWorker.register(new URL('../service-worker.js', release), { updateViaCache: 'none' });
  } catch {
    // Without TLS, or with storage blocked, the page works online only.
  }
}
