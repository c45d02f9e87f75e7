// Tells Go the size of the window, the part of it that is free, and the user's preferences.
import { send } from './bridge.js';
import { element } from './dom.js';
import { shared } from './storage.js';

const root = document.documentElement;
const prefersDark = matchMedia('(prefers-color-scheme: dark)');
const prefersStill = matchMedia('(prefers-reduced-motion: reduce)');

const isDark = () => (root.dataset.theme ? root.dataset.theme === 'dark' : prefersDark.matches);

function report() {
  const { left, top, right, bottom } = element('free', HTMLElement).getBoundingClientRect();
  const screen = {
    width: document.body.clientWidth,
    height: document.body.clientHeight,
    free: { min: { x: left, y: top }, max: { x: right, y: bottom } },
    dark: isDark(),
    reducedMotion: prefersStill.matches,
    touch: matchMedia('(pointer: coarse)').matches,
  };
  send({ name: 'screen', screen });
}

function switchTheme() {
  const dark = !isDark();
  root.dataset.theme = dark === prefersDark.matches ? '' : dark ? 'dark' : 'light';
  shared.set('tricolor.theme', root.dataset.theme);
  report();
}

export function watchScreen() {
  const observer = new ResizeObserver(report);
  observer.observe(element('free', HTMLElement));
  observer.observe(document.body);
  prefersDark.addEventListener('change', report);
  prefersStill.addEventListener('change', report);
  element('theme', HTMLButtonElement).addEventListener('click', switchTheme);
  report();
}
