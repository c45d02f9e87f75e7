// Gives the tests a copy of out/ that lies outside the checkout.
import { cpSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const folder = mkdtempSync(join(tmpdir(), 'tricolor é '));
process.on('exit', () => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
cpSync(fileURLToPath(new URL('../../out', import.meta.url)), folder, { recursive: true });

export const names = readdirSync(folder);
export const version = names.map((name) => /^tricolor_(.+)_site\.zip$/.exec(name)?.[1]).find(Boolean);

/** Returns a new empty folder. */
export const scratch = () => mkdtempSync(join(folder, 'scratch-'));
