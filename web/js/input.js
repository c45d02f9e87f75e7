// Sends Go the pointer events of the transparent stage, and the keys.
import { send } from './bridge.js';
import { element, typing } from './dom.js';

/** @param {MouseEvent | KeyboardEvent} event */
const modifiers = (event) => ({ shift: event.shiftKey, command: event.ctrlKey || event.metaKey });

/**
 * @param {string} name
 * @param {MouseEvent} event
 * @param {object} [more]
 */
function sendPointer(name, event, more) {
  const { pointerId = 0, pointerType = 'mouse' } = /** @type {Partial<PointerEvent>} */ (event);
  const at = { x: event.clientX, y: event.clientY };
  send({ name, ...modifiers(event), pointer: { id: pointerId, at, touch: pointerType === 'touch', ...more } });
}

export function listenToPointer() {
  const stage = element('stage', HTMLElement);
  stage.addEventListener('pointerdown', (event) => {
    stage.focus({ preventScroll: true, focusVisible: false });
    stage.setPointerCapture(event.pointerId);
    sendPointer('down', event, { pan: event.button !== 0 || event.altKey });
  });
  stage.addEventListener('pointermove', (event) => sendPointer('move', event));
  stage.addEventListener('pointerup', (event) => sendPointer('up', event));
  stage.addEventListener('pointercancel', (event) => sendPointer('cancel', event));
  stage.addEventListener('pointerleave', (event) => event.pointerType === 'mouse' && sendPointer('cancel', event));
  stage.addEventListener('dblclick', (event) => sendPointer('double', event));
  stage.addEventListener('contextmenu', (event) => event.preventDefault());
  stage.addEventListener(
    'wheel',
    (event) => {
      // A frame in a course page lets that page scroll.
      if (document.documentElement.hasAttribute('data-embed') && !event.ctrlKey) return;
      event.preventDefault();
      const pixels = [1, 16, innerHeight][event.deltaMode];
      sendPointer('wheel', event, { scroll: { x: event.deltaX * pixels, y: event.deltaY * pixels } });
    },
    { passive: false },
  );
}

/**
 * Reports whether the focused control has its own use for a key.
 * @param {KeyboardEvent} event
 */
function native(event) {
  const { key, target } = event;
  if (document.querySelector('dialog[open], :popover-open')) return true;
  if (!(target instanceof Element) || (key === 'Enter' && modifiers(event).command)) return false;
  if (typing(event)) return true;
  if (target.matches('select')) return !key.startsWith('Page') && key !== 'Escape' && !modifiers(event).command;
  if (target.matches('[type=range]')) return key.startsWith('Arrow') && !event.shiftKey;
  if (target.matches('#side, .page') && (key === 'ArrowUp' || key === 'ArrowDown')) return true;
  return target.matches('button, a, summary, input') && (key === ' ' || key === 'Enter');
}

export function listenToKeys() {
  window.addEventListener('keydown', (event) => {
    // AltGr, which some layouts need for brackets, shows as Ctrl and Alt together.
    const altGraph = event.getModifierState('AltGraph');
    if (!event.key || (event.altKey && !altGraph) || event.isComposing || native(event)) return;
    const value = event.key.length === 1 ? event.key.toLowerCase() : event.key;
    const onStage = event.target === document.body || event.target === document.getElementById('stage');
    if (send({ name: 'key', value, onStage, ...modifiers(event), ...(altGraph && { command: false }) })) event.preventDefault();
  });
}
