// Makes ebiten's canvas a silent, sharp backdrop.
import { send } from './bridge.js';

export function requireWebGL() {
  const gl = document.createElement('canvas').getContext('webgl2');
  if (!gl) {
    throw new Error(
      'Tricolor draws with WebGL 2, which this browser lacks or has turned off. ' +
        'Turn on graphics acceleration in its settings, or try another browser.',
    );
  }
  gl.getExtension('WEBGL_lose_context')?.loseContext();
}

/** Takes charge of the canvas that ebiten is about to add. */
export function adoptCanvas() {
  const observer = new MutationObserver(() => {
    const canvas = document.querySelector('body > canvas');
    if (!(canvas instanceof HTMLCanvasElement)) return;
    observer.disconnect();
    canvas.removeAttribute('tabindex');
    canvas.setAttribute('aria-hidden', 'true');
    followPixelRatio(canvas);
  });
  observer.observe(document.body, { childList: true });
  // Ebiten answers a lost context by reloading the page.
  window.addEventListener('webglcontextlost', () => send({ name: 'flush' }), true);
}

/**
 * Ebiten sizes the canvas with the pixel ratio that it saw at the start. These
 * setters use the present one.
 * @param {HTMLCanvasElement} canvas
 */
function followPixelRatio(canvas) {
  for (const [name, client] of /** @type {const} */ ([['width', 'clientWidth'], ['height', 'clientHeight']])) {
    Object.defineProperty(canvas, name, {
      get: () => Number(canvas.getAttribute(name)),
      set() {
        canvas.setAttribute(name, String(Math.round(document.body[client] * devicePixelRatio)));
      },
    });
  }
}
