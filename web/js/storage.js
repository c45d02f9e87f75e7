// The browser's storage, as Go's stored.Storage. Nothing here throws.
import { setState } from './address.js';
import { publish } from './bind.js';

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

const local = wrap('localStorage');
let askedToPersist = false;

/**
 * Tells the page whether the browser has agreed not to clear the storage by itself.
 * @param {'persist' | 'persisted'} question the first asks it to, which may prompt the user
 */
export async function checkPersistence(question) {
  try {
    publish('storage', { persistent: await navigator.storage[question]() });
  } catch {
    // There is no such promise without TLS, or in a sandbox.
  }
}

/** @type {typeof local} */
export const shared = {
  ...local,
  set(key, value) {
    if (!askedToPersist && /^tricolor\.(drawing|record)\./.test(key)) {
      askedToPersist = true;
      checkPersistence('persist');
    }
    return local.set(key, value);
  },
};

// When session storage is full or blocked, the tab keeps its values in its
// history entry, which survives a reload too.
const session = wrap('sessionStorage');
/** @type {Record<string, string>} */
const overflow = { ...history.state };
const keepOverflow = () => setState(overflow);
window.addEventListener('hashchange', () => Object.keys(overflow).length > 0 && keepOverflow());

/** @type {typeof shared} */
export const tab = {
  keys: () => [...session.keys(), ...Object.keys(overflow)],
  get: (key) => session.get(key) || (overflow[key] ?? ''),
  set(key, value) {
    if (session.set(key, value)) {
      if (key in overflow && delete overflow[key]) keepOverflow();
    } else {
      session.remove(key);
      overflow[key] = value;
      keepOverflow();
    }
    return true;
  },
  remove(key) {
    session.remove(key);
    if (key in overflow && delete overflow[key]) keepOverflow();
  },
};
