// Tells Go when work must be saved at once, and when another tab has saved some.
import { flushAddress } from './address.js';
import { send } from './bridge.js';
import { element } from './dom.js';

/** @type {EventTarget | null} The field whose typing Go has not heard of. */
let unsent = null;

/** Saves everything, and reports whether closing the tab would lose work. */
function flush() {
  // A field is sent when it is left or changed, which the browser does not report as a page goes.
  const field = unsent;
  unsent = null;
  if (field === document.activeElement) for (const type of ['change', 'blur']) field?.dispatchEvent(new Event(type, { bubbles: type === 'change' }));
  const unsaved = send({ name: 'flush' });
  flushAddress();
  return unsaved;
}

export function keepWork() {
  document.addEventListener('input', (event) => (unsent = event.target));
  document.addEventListener('change', () => (unsent = null));
  document.addEventListener('visibilitychange', flush);

  // Ebiten answers a lost context by reloading the page, which must not be questioned.
  let contextLost = false;
  window.addEventListener('webglcontextlost', () => (contextLost = true), true);
  window.addEventListener('beforeunload', (event) => flush() && !contextLost && event.preventDefault());
  window.addEventListener('pagehide', () => {
    flush();
    send({ name: 'leave-page' });
  });

  // One save is several writes, and Go need hear of them only once.
  let timer = 0;
  const changed = () => (timer ||= setTimeout(() => ((timer = 0), send({ name: 'storage' }))));
  window.addEventListener('storage', changed);
  window.addEventListener('pageshow', (event) => event.persisted && changed());

  for (const button of document.querySelectorAll('[data-restore]')) button.addEventListener('click', () => element('picker', HTMLInputElement).click());
}
