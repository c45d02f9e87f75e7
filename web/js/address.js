// Writes the URL and the state of the tab's history entry. Browsers allow only so
// many writes: WebKit throws after 100 in ten seconds, and Chromium drops them
// after 200. So past a first burst, writes are spaced out and only the latest is made.

const [period, burst, spacing] = [10_000, 40, 250];
/** A refused write is tried again for longer than any browser's period. */
const [retryPause, retries] = [1000, 40];

/** @type {number[]} When the writes of the last period were made. */
let writes = [];
/** @type {{from: string, url: string, newEntry: boolean} | undefined} */
let wanted;
/** @type {unknown} */
let state = history.state;
let timer = 0;

/** @param {number} triesLeft */
function write(triesLeft) {
  clearTimeout(timer);
  timer = 0;
  // The user may have gone elsewhere since.
  if (wanted?.from !== location.href) wanted = undefined;
  writes.push(performance.now());
  try {
    history[wanted?.newEntry ? 'pushState' : 'replaceState'](state, '', wanted?.url);
    wanted = undefined;
  } catch {
    if (triesLeft > 0) timer = setTimeout(write, retryPause, triesLeft - 1);
  }
}

function schedule() {
  writes = writes.filter((time) => performance.now() - time < period);
  if (writes.length < burst) write(retries);
  else timer ||= setTimeout(write, spacing, retries);
}

/**
 * @param {string} fragment with or without its "#"
 * @param {boolean} newEntry
 */
export function setFragment(fragment, newEntry) {
  const bare = fragment.replace(/^#+/, '');
  const url = location.href.split('#')[0] + (bare && `#${bare}`);
  const pending = wanted?.from === location.href ? wanted : undefined;
  if (!pending && !newEntry && url === location.href) return;
  wanted = { from: location.href, url, newEntry: newEntry || Boolean(pending?.newEntry) };
  if (newEntry) write(retries);
  else schedule();
}

/** @param {unknown} value */
export function setState(value) {
  state = value;
  schedule();
}

/** Makes the write that is waiting, as the page is about to go. */
export function flushAddress() {
  if (timer) write(retries);
}
