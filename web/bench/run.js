// The page's benchmarks: node bench/run.js [size] [start] [idle] [frames] [large] [memory] [speed]
// With no names it runs all. It measures dist/ as it is.
import { idle, frames } from './drawing.js';
import { large } from './large.js';
import { memory } from './memory.js';
import { Session } from './session.js';
import { size, start } from './size.js';
import { speed } from './speed.js';

const all = { size, start, idle, frames, large, memory, speed };
const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(all);
const unknown = names.find((name) => !Object.hasOwn(all, name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". Choose from ${Object.keys(all).join(', ')}.`);
  process.exit(2);
}

/** @param {string[]} cells */
const print = (...cells) => console.log(`| ${cells.map((cell, i) => cell.padEnd([60, 36, 8, 6][i])).join(' | ')} |`);

const session = await Session.start();
try {
  console.log(`\nThe page, in ${await session.describe()}\n`);
  print('what', 'measured', 'target', '');
  print('---', '---', '---', '---');
  for (const name of names) {
    await all[/** @type {keyof all} */ (name)](session, (what, measured, target = '', met) => print(what, measured, target, target && (met ? 'met' : 'MISSED')));
    await session.closePages();
  }
} finally {
  await session.close();
}
