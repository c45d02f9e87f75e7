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

/**
 * Offers several files at once: their names and sizes, and their bytes one after
 * another. If no view wants them all, the first is opened.
 * @param {[path: string, file: File][]} files
 */
async function openAll(files) {
  if (files.length > 1) {
    if (files.reduce((sum, [, file]) => sum + file.size, 0) > maxBytes) throw new Error(`the page opens up to ${maxBytes / 2 ** 20} MB at once`);
    // A file that cannot be read goes as an empty one, so that it stops no other.
    const contents = await Promise.all(files.map(([, file]) => file.arrayBuffer().catch(() => new ArrayBuffer(0))));
    const value = JSON.stringify(files.map(([name], i) => ({ name, size: contents[i].byteLength })));
    if (send({ name: 'files', value }, new Uint8Array(await new Blob(contents).arrayBuffer()))) return;
  }
  await open(files[0]?.[1]);
}

/** @param {Error} error */
const report = (error) => send({ name: 'error', value: `could not read the files: ${error.message}` });

/** @param {Iterable<File>} files */
const openFiles = (files) => openAll([...files].map((file) => [file.name, file])).catch(report);

/**
 * Returns the files in a dropped folder and in its folders, or the dropped file itself.
 * @param {FileSystemEntry} entry
 * @returns {Promise<[string, File][]>}
 */
async function filesIn(entry) {
  if (entry.isFile) {
    /** @type {File} */
    const file = await new Promise((resolve, reject) => /** @type {FileSystemFileEntry} */ (entry).file(resolve, reject));
    return [[entry.fullPath.slice(1), file]];
  }
  const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
  const found = [];
  for (;;) {
    /** @type {FileSystemEntry[]} */
    const batch = await new Promise((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return found;
    found.push(...(await Promise.all(batch.map(filesIn))).flat());
  }
}

/** @param {DataTransfer} dropped */
function openDropped(dropped) {
  const entries = [...dropped.items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (!entries.some((entry) => entry.isDirectory)) openFiles(dropped.files);
  else Promise.all(entries.map(filesIn)).then((lists) => openAll(lists.flat())).catch(report);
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
    if (!event.dataTransfer || !hasFiles(event)) return;
    event.preventDefault();
    openDropped(event.dataTransfer);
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
    if (file && !(text && file.type.startsWith('image/'))) openFiles(event.clipboardData.files);
    else if (text) send({ name: 'paste' }, new TextEncoder().encode(text));
  });
}

/**
 * @param {string} button
 * @param {string} field
 */
function listenToPicker(button, field) {
  const picker = element(field, HTMLInputElement);
  element(button, HTMLButtonElement).addEventListener('click', () => picker.click());
  picker.addEventListener('change', async () => {
    await openFiles(picker.files ?? []);
    picker.value = '';
  });
}

export function listenForFiles() {
  listenToPicker('pick', 'picker');
  listenToPicker('assign-pick', 'assign-picker');
  listenForDrops();
  listenToClipboard();
}
