// Sends Go the files that are picked, dropped or pasted, and the clipboard's events.
import { send } from './bridge.js';
import { element, typing } from './dom.js';

const maxBytes = 256 * 2 ** 20;

/** @param {File | undefined} file */
async function open(file) {
  if (!file) return;
  try {
    if (file.size > maxBytes) throw new Error(`the page opens files of up to ${maxBytes / 2 ** 20} MB`);
    send({ name: 'file', value: file.name }, new Uint8Array(await file.arrayBuffer()));
  } catch (error) {
    send({ name: 'error', value: `could not read ${file.name}: ${/** @type {Error} */ (error).message}` });
  }
}

function listenForDrops() {
  const root = document.documentElement;
  /** @param {DragEvent} event */
  const hasFiles = (event) => event.dataTransfer?.types.includes('Files');
  window.addEventListener('dragover', (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    root.toggleAttribute('data-dropping', true);
  });
  window.addEventListener('dragleave', (event) => event.relatedTarget || root.toggleAttribute('data-dropping', false));
  window.addEventListener('drop', (event) => {
    root.toggleAttribute('data-dropping', false);
    if (!hasFiles(event)) return;
    event.preventDefault();
    open(event.dataTransfer?.files[0]);
  });
}

function listenToClipboard() {
  for (const name of /** @type {const} */ (['copy', 'cut'])) {
    document.addEventListener(name, (event) => {
      if (!typing(event) && !getSelection()?.toString() && send({ name })) event.preventDefault();
    });
  }
  document.addEventListener('paste', (event) => {
    if (typing(event) || !event.clipboardData) return;
    event.preventDefault();
    const [file] = event.clipboardData.files;
    const text = event.clipboardData.getData('text/plain');
    // A spreadsheet offers its cells as text and as a picture.
    if (file && !(text && file.type.startsWith('image/'))) open(file);
    else if (text) send({ name: 'paste' }, new TextEncoder().encode(text));
  });
}

export function listenForFiles() {
  const picker = element('picker', HTMLInputElement);
  element('pick', HTMLButtonElement).addEventListener('click', () => picker.click());
  picker.addEventListener('change', async () => {
    await open(picker.files?.[0]);
    picker.value = '';
  });
  listenForDrops();
  listenToClipboard();
}
