// The course system that has launched this page from a SCORM 1.2 package, as Go's scorm.API.

/** @typedef {Record<string, (...args: string[]) => unknown>} Runtime */

/** @type {Runtime | undefined} */
let runtime;

/**
 * Returns the API of a window or of the nearest one that frames it.
 * @param {(Window & {API?: Runtime}) | null | undefined} frame
 * @returns {Runtime | undefined}
 */
function find(frame) {
  if (!frame) return undefined;
  try {
    if (frame.API?.LMSInitialize) return frame.API;
  } catch {
    // A window of another origin hides its variables, but not its parent.
  }
  return frame.parent === frame ? undefined : find(frame.parent);
}

/**
 * Calls a function of the course system. It never throws, and returns '' if there is no answer.
 * @param {string} name
 * @param {string[]} args
 */
export function course(name, ...args) {
  try {
    if (name === 'LMSInitialize') {
      runtime = find(window) ?? find(window.top?.opener);
      window.addEventListener('pagehide', finish, { once: true });
    }
    return String(runtime?.[name](...args) ?? '');
  } catch {
    return '';
  }
}

function finish() {
  course('LMSCommit', '');
  course('LMSFinish', '');
}
