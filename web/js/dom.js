/**
 * Returns an element that the page is sure to have.
 * @template {Element} T
 * @param {string} id
 * @param {new () => T} type
 * @returns {T}
 */
export function element(id, type) {
  const found = document.getElementById(id);
  if (!(found instanceof type)) throw new Error(`The page lacks its element #${id}.`);
  return found;
}

/**
 * Reports whether an event comes from a place where text is typed.
 * @param {Event} event
 */
export function typing(event) {
  const field = 'textarea, input:not([type=range], [type=checkbox], [type=file])';
  return event.target instanceof Element && event.target.matches(field);
}
