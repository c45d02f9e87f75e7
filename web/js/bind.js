// Keeps the HTML in step with the model that Go publishes.
//
//   data-text="path"               the element's text
//   data-show="test"               shown only if the test holds; with data-reveal, #side or its .page scrolls to it
//   data-attr="name:test, …"       attributes; see setAttribute
//   data-style="property:path, …"  style properties
//   data-value="path"              the value of a field, or the state of a checkbox
//   data-open="test"               a modal dialog
//   data-each="path"               repeats the first child for each item of a list
//   data-with="path"               makes that the item of the paths within, as data-each does
//   data-focus                     with data-show: takes the focus when shown, and gives it back when hidden
//   data-rewind="path"             scrolls back to its top whenever that value changes
//   data-follow                    scrolls within itself to each new aria-current element
//
// A path is section.field…, or .field… within the item of a list. A test is a
// path, path=text, or either after "!"; "a & b" needs both. Text is never parsed as HTML.

/** @typedef {(item: unknown) => void} Update */

/** @type {Record<string, unknown>} */
const model = {};
/** @type {Update} */
let updatePage = () => {};
/** @type {(() => void)[] | undefined} */
let pending;

/**
 * @param {string} section
 * @param {unknown} value
 */
export function publish(section, value) {
  model[section] = value;
  afterRender();
}

/**
 * Renders as soon as the running code has returned, and then calls back.
 * @param {() => void} [callback]
 */
export function afterRender(callback) {
  if (!pending) {
    const callbacks = (pending = /** @type {(() => void)[]} */ ([]));
    queueMicrotask(() => {
      pending = undefined;
      updatePage(undefined);
      for (const call of callbacks) call();
    });
  }
  if (callback) pending.push(callback);
}

/** @param {Element} root */
export function bind(root) {
  updatePage = compile(root);
}

/**
 * @param {string} source
 * @returns {(item: unknown) => unknown}
 */
function expression(source) {
  source = source.trim();
  if (source.includes('&')) {
    const parts = source.split('&').map(expression);
    return (item) => parts.every((part) => holds(part(item)));
  }
  if (source.startsWith('!')) {
    const inner = expression(source.slice(1));
    return (item) => !holds(inner(item));
  }
  const [path, expected] = source.split('=');
  const fields = path.split('.').filter(Boolean);
  return (item) => {
    let value = path.startsWith('.') ? item : model;
    for (const field of fields) value = /** @type {Record<string, unknown> | undefined} */ (value)?.[field];
    return expected === undefined ? value : String(value ?? '') === expected;
  };
}

/** @param {unknown} value */
const holds = (value) => (Array.isArray(value) ? value.length > 0 : Boolean(value));

/**
 * Booleans are spelled out for ARIA, and otherwise make the attribute present or absent.
 * @param {Element} el
 * @param {string} name
 * @param {unknown} value
 */
function setAttribute(el, name, value) {
  const absent = value === undefined || value === null || (value === false && !name.startsWith('aria-'));
  if (absent || (value === '' && (name === 'src' || name === 'viewBox'))) el.removeAttribute(name);
  else if (el.getAttribute(name) !== String(value)) el.setAttribute(name, String(value));
}

/**
 * @param {string} list
 * @param {(name: string, value: unknown) => void} apply
 * @returns {Update}
 */
function pairs(list, apply) {
  const parsed = list.split(',').map((pair) => {
    const [name, source] = pair.split(':');
    return { name: name.trim(), read: expression(source) };
  });
  return (item) => parsed.forEach(({ name, read }) => apply(name, read(item)));
}

/**
 * A field that is being typed in changes only when the model does.
 * @param {HTMLInputElement} field
 * @param {string} source
 * @returns {Update}
 */
function fieldValue(field, source) {
  const read = expression(source);
  let last = '';
  return (item) => {
    const value = String(read(item) ?? '');
    if (field.type === 'checkbox') field.checked = value === 'true';
    else if (field.value !== value && (value !== last || field !== document.activeElement)) field.value = value;
    last = value;
  };
}

/**
 * @param {Element} list
 * @param {string} source
 * @returns {Update}
 */
function repeat(list, source) {
  const read = expression(source);
  const prototype = /** @type {Element} */ (list.firstElementChild);
  list.replaceChildren();
  /** @type {Update[]} */
  const rows = [];
  return (item) => {
    const items = /** @type {unknown[]} */ (read(item) ?? []);
    for (; rows.length > items.length; rows.pop()) list.lastElementChild?.remove();
    while (rows.length < items.length) rows.push(compile(list.appendChild(/** @type {Element} */ (prototype.cloneNode(true)))));
    rows.forEach((row, i) => row(items[i]));
  };
}

/**
 * Unlike scrollIntoView, this never scrolls a page that embeds this one.
 * @param {Element | null} box
 * @param {Element} el
 */
function scrollWithin(box, el) {
  if (!box) return;
  const [outer, inner] = [box.getBoundingClientRect(), el.getBoundingClientRect()];
  const margin = parseFloat(getComputedStyle(el).scrollMarginTop);
  box.scrollTop += Math.min(inner.top - margin - outer.top, Math.max(inner.bottom - outer.bottom, 0));
}

/**
 * @param {Element} list
 * @returns {Update}
 */
function follow(list) {
  /** @type {Element | null} */
  let last = null;
  const scroll = () => {
    const current = list.querySelector('[aria-current="true"]') ?? list.querySelector('[aria-current="step"]');
    if (current && current !== last) scrollWithin(list, current);
    last = current;
  };
  // The list has its height only once the rest of the page is rendered.
  return () => queueMicrotask(scroll);
}

/**
 * @param {Element} box
 * @param {string} source
 * @returns {Update}
 */
function rewind(box, source) {
  const read = expression(source);
  /** @type {unknown} */
  let last;
  return (item) => {
    if (read(item) !== last) afterRender(() => (box.scrollTop = 0));
    last = read(item);
  };
}

/**
 * @param {HTMLDialogElement} dialog
 * @param {string} source
 * @param {Update} updateContent
 * @returns {Update}
 */
function modal(dialog, source, updateContent) {
  const read = expression(source);
  return (item) => {
    const open = holds(read(item));
    if (open) updateContent(item);
    if (open && !dialog.open) dialog.showModal();
    if (!open && dialog.open) dialog.close();
  };
}

/**
 * @param {HTMLElement} el
 * @returns {(shown: boolean) => void}
 */
function borrowFocus(el) {
  /** @type {Element | null} */
  let lender = null;
  return (shown) => {
    const focused = document.activeElement;
    if (shown) {
      lender = focused;
      el.focus({ preventScroll: true });
    } else if (lender instanceof HTMLElement && (el.contains(focused) || focused === document.body)) {
      lender.focus({ preventScroll: true });
    }
  };
}

/**
 * @param {Element} el
 * @returns {Update}
 */
function compile(el) {
  const { dataset, style } = /** @type {HTMLElement} */ (el);
  const updates = dataset.each ? [repeat(el, dataset.each)] : [...el.children].map(compile).filter((update) => update !== idle);
  if (dataset.text) {
    const read = expression(dataset.text);
    updates.push((item) => {
      const text = String(read(item) ?? '');
      if (el.textContent !== text) el.textContent = text;
    });
  }
  if (dataset.attr) updates.push(pairs(dataset.attr, (name, value) => setAttribute(el, name, value)));
  if (dataset.style) updates.push(pairs(dataset.style, (name, value) => style.setProperty(name, String(value ?? ''))));
  if (dataset.rewind) updates.push(rewind(el, dataset.rewind));
  if ('follow' in dataset) updates.push(follow(el));
  if (dataset.value) updates.push(fieldValue(/** @type {HTMLInputElement} */ (el), dataset.value));
  const within = dataset.with && expression(dataset.with);
  /** @type {Update} */
  const update = (item) => {
    const own = within ? within(item) : item;
    for (const one of updates) one(own);
  };
  if (dataset.open) return modal(/** @type {HTMLDialogElement} */ (el), dataset.open, update);
  if (!dataset.show) return updates.length > 0 ? update : idle;
  const shown = expression(dataset.show);
  const moveFocus = 'focus' in dataset && borrowFocus(/** @type {HTMLElement} */ (el));
  return (item) => {
    const wasHidden = el.hasAttribute('hidden');
    const hidden = el.toggleAttribute('hidden', !holds(shown(item)));
    // One last update as it hides leaves no stale text behind.
    if (!hidden || !wasHidden) update(item);
    if (moveFocus && hidden !== wasHidden) afterRender(() => moveFocus(!hidden));
    if (wasHidden && !hidden && 'reveal' in dataset) afterRender(() => scrollWithin(el.closest('#side, .page'), el));
  };
}

/** @type {Update} */
const idle = () => {};
