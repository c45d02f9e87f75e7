// Sends Go what the user does with HTML controls and with the URL.
//
// data-send="name" sends a button's value when it is clicked, a field's when it
// changes (with data-live, at each keystroke), and a form's fields when it is submitted.
import { afterRender } from './bind.js';
import { send } from './bridge.js';
import { element } from './dom.js';

/** @param {Element} control */
function submit(control) {
  const name = control.getAttribute('data-send') ?? '';
  if (control instanceof HTMLFormElement) {
    send({ name, fields: Object.fromEntries(new FormData(control)) });
  } else if (control instanceof HTMLInputElement && control.type === 'checkbox') {
    send({ name, value: String(control.checked) });
  } else {
    send({ name, value: 'value' in control ? String(control.value) : (control.getAttribute('value') ?? '') });
  }
  afterRender();
}

/**
 * @param {string} type
 * @param {string} selector
 */
function forward(type, selector) {
  document.addEventListener(type, (event) => {
    const control = event.target instanceof Element && event.target.closest(selector);
    if (!control || control.getAttribute('aria-disabled') === 'true') return;
    if (type === 'submit') event.preventDefault();
    submit(control);
  });
}

function listenToDialogs() {
  for (const dialog of document.querySelectorAll('dialog')) {
    dialog.addEventListener('cancel', (event) => {
      if (event.target === dialog) send({ name: 'dialog' });
    });
    dialog.addEventListener('pointerdown', (event) => {
      if (event.target === dialog) send({ name: 'dialog' });
    });
  }
  const menu = element('actions', HTMLElement);
  menu.addEventListener('click', () => menu.matches(':popover-open') && menu.hidePopover(), true);
}

function listenToRename() {
  const field = element('rename', HTMLInputElement);
  const finish = () => send({ name: 'finish-rename', value: field.value });
  field.addEventListener('blur', finish);
  field.addEventListener('keydown', (event) => {
    if (event.key === 'Enter' && !event.isComposing) finish();
    if (event.key === 'Escape') send({ name: 'cancel-rename' });
  });
}

/** Tells Go which chip has the pointer or else the focus, also when that chip's text is replaced. */
function listenToChips() {
  let last = '';
  const point = () => {
    const chip = document.querySelector('.chip:hover') ?? document.querySelector('.chip:focus');
    const value = chip?.getAttribute('data-target') ?? '';
    if (value !== last) send({ name: 'point', value: (last = value) });
  };
  for (const type of ['pointerover', 'pointerout', 'focusin', 'focusout']) document.addEventListener(type, () => queueMicrotask(point));
  new MutationObserver(point).observe(document.body, { subtree: true, attributeFilter: ['data-target'] });
  // Safari gives a button no focus when it is tapped.
  document.addEventListener('click', ({ target }) => target instanceof HTMLElement && target.matches('.chip') && target.focus());
}

export function listenToControls() {
  forward('click', '[data-send]:not(form, input, select, textarea)');
  forward('change', ':is(input, select, textarea)[data-send]:not([data-live])');
  forward('input', '[data-send][data-live]');
  forward('submit', 'form[data-send]');
  document.addEventListener('focusout', () => afterRender());
  listenToChips();
  listenToDialogs();
  listenToRename();

  const route = () => send({ name: 'route', value: location.hash });
  window.addEventListener('hashchange', route);
  route();
  element('full-page', HTMLAnchorElement).href = location.pathname + location.hash;

  document.addEventListener('fullscreenchange', () => document.fullscreenElement || send({ name: 'present' }));
}
