// Makes ebiten's canvas a silent, sharp backdrop.

/** The longest side, in pixels, of an image that this browser's WebGL can draw on. */
let longestSide = 2048;

/** Returns the canvas's pixels to a CSS pixel: the screen's, or fewer in a window too large for that. */
export const pixelRatio = () => Math.min(devicePixelRatio || 1, longestSide / Math.max(document.body.clientWidth, document.body.clientHeight, 1));

export function requireWebGL() {
  const gl = document.createElement('canvas').getContext('webgl2');
  if (!gl) {
    throw new Error(
      'Tricolor draws with WebGL 2, which this browser lacks or has turned off. ' +
        'Turn on graphics acceleration in its settings, or try another browser.',
    );
  }
  const limit = Math.min(gl.getParameter(gl.MAX_TEXTURE_SIZE), gl.getParameter(gl.MAX_RENDERBUFFER_SIZE), ...gl.getParameter(gl.MAX_VIEWPORT_DIMS));
  // Ebiten rounds the limit down to a power of two, and pads its images.
  longestSide = 2 ** Math.floor(Math.log2(limit)) - 16;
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
  // Ebiten polls for gamepads, which the page does not use and a permissions policy can forbid.
  Object.defineProperty(navigator, 'getGamepads', { value: () => [], configurable: true });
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
        canvas.setAttribute(name, String(Math.round(document.body[client] * pixelRatio())));
      },
    });
  }
}
