// The first script. It is no module, so that it runs from file:// too and can
// say what to do. It prepares the first paint, and starts the rest.
(() => {
  const root = document.documentElement;
  const oneFile = root.hasAttribute('data-one-file');

  /** A copy of the one file may say where it starts. A reload stays where the user is. */
  function goToStart() {
    const fragment = decodeURIComponent(document.querySelector('meta[name=tricolor-start]')?.getAttribute('content') ?? '');
    const [navigation] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType('navigation'));
    if (!fragment || location.hash || navigation?.type === 'reload') return;
    location.replace(location.href.split('#')[0] + fragment);
  }

  function prepare() {
    root.toggleAttribute('data-embed', /[?&](amp;)?embed(?![\w-])/.test(location.search));
    let resumes = false;
    try {
      root.dataset.theme = localStorage.getItem('tricolor.theme') ?? '';
      resumes = Object.keys(localStorage).some((key) => key.startsWith('tricolor.entry.')) || 'tricolor.tab' in sessionStorage;
    } catch {
      // With storage blocked, the theme follows the system.
    }
    root.toggleAttribute('data-opening', !resumes && location.hash.length < 2);
  }

  const parsed = new Promise((resolve) => document.addEventListener('DOMContentLoaded', resolve));

  /** @param {Error} error */
  async function fail(error) {
    await parsed;
    root.dataset.state = 'failed';
    /** @type {HTMLElement} */ (document.getElementById('splash-text')).textContent = error.message;
    const retry = /** @type {HTMLElement} */ (document.getElementById('splash-retry'));
    retry.addEventListener('click', () => location.reload());
    if (document.hasFocus()) retry.focus();
  }

  async function start() {
    goToStart();
    prepare();
    if (!oneFile && location.protocol === 'file:') {
      throw new Error(
        'Browsers do not run this page from a file on disk. In the project’s folder, type “make run” and open the address it prints, ' +
          'or put the dist folder on any web server. “make package” writes tricolor.html, which does run from disk.',
      );
    }
    if (!oneFile && window.origin === 'null') {
      throw new Error(
        'Tricolor cannot load its programs in this sandbox. The author of the page around it must add “allow-same-origin” ' +
          'to the frame’s sandbox attribute, or embed the one file tricolor.html, which does not need it.',
      );
    }
    if (typeof WebAssembly !== 'object') {
      throw new Error('Tricolor needs WebAssembly, which this browser lacks or has turned off.');
    }
    const main = await import('./main.js').catch(() => {
      throw new Error(
        oneFile
          ? 'Tricolor’s scripts could not run here. Save this file to your computer, and open it from there in an up-to-date browser.'
          : 'Part of Tricolor could not be downloaded. Check the connection, and try again.',
      );
    });
    await parsed;
    await main.start(fail);
    return main;
  }

  const started = start();
  window.tricolor = {
    ready: started.then(() => {}),
    load: async (text, filename) => (await started).load(text, filename),
    solve: async (options) => (await started).solve(options),
  };
  window.tricolor.ready.catch(fail);
})();
