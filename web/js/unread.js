// A button with data-unread="id" first scrolls that element into view, so that on
// a small screen nobody goes on without having seen it.

/** @param {MouseEvent} event */
function showUnread(event) {
  const button = event.target instanceof Element ? event.target.closest('[data-unread]') : null;
  const text = document.getElementById(button?.getAttribute('data-unread') ?? '');
  const box = text?.closest('#side');
  if (!text?.offsetHeight || !box) return;
  const [inner, outer] = [text.getBoundingClientRect(), box.getBoundingClientRect()];
  const padding = 16;
  if (inner.bottom <= outer.bottom + padding) return;
  const before = box.scrollTop;
  box.scrollTop += Math.min(inner.bottom - outer.bottom, Math.max(inner.top - outer.top, 0) || outer.height);
  if (box.scrollTop !== before) event.stopPropagation();
}

export function listenForUnread() {
  document.addEventListener('click', showUnread, true);
}
