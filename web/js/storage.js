// The browser's storage, as Go's stored.Storage. Nothing here throws.

/**
 * @template T
 * @param {() => T} action
 * @param {T} otherwise
 */
function attempt(action, otherwise) {
  try {
    return action();
  } catch {
    return otherwise;
  }
}

/** @param {'localStorage' | 'sessionStorage'} name */
function wrap(name) {
  return {
    keys: () => attempt(() => Object.keys(window[name]), []),
    /** @param {string} key */
    get: (key) => attempt(() => window[name].getItem(key) ?? '', ''),
    /** @type {(key: string, value: string) => boolean} */
    set: (key, value) => attempt(() => (window[name].setItem(key, value), true), false),
    /** @param {string} key */
    remove: (key) => attempt(() => window[name].removeItem(key), undefined),
  };
}

export const shared = wrap('localStorage');

// When session storage is full or blocked, the tab keeps its values in its
// history entry, which survives a reload too.
const session = wrap('sessionStorage');
/** @type {Record<string, string>} */
const overflow = { ...history.state };
const keepOverflow = () => attempt(() => (history.replaceState(overflow, ''), true), false);
window.addEventListener('hashchange', keepOverflow);

/** @type {typeof shared} */
export const tab = {
  keys: () => [...session.keys(), ...Object.keys(overflow)],
  get: (key) => session.get(key) || (overflow[key] ?? ''),
  set(key, value) {
    tab.remove(key);
    if (session.set(key, value)) return true;
    overflow[key] = value;
    return keepOverflow();
  },
  remove(key) {
    session.remove(key);
    if (key in overflow && delete overflow[key]) keepOverflow();
  },
};
