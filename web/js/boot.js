// The first script. It is no module, so that it runs from file:// too and can
// say what to do. It sets the theme before the first paint, and starts the rest.
(() => {
  const root = document.documentElement;
  root.toggleAttribute('data-embed', new URLSearchParams(location.search).has('embed'));
  try {
    root.dataset.theme = localStorage.getItem('tricolor.theme') ?? '';
  } catch {
    // With storage blocked, the theme follows the system.
  }

  const parsed = new Promise((resolve) => document.addEventListener('DOMContentLoaded', resolve));

  /** @param {Error} error */
  async function fail(error) {
    await parsed;
    root.dataset.state = 'failed';
    /** @type {HTMLElement} */ (document.getElementById('splash-text')).textContent = error.message;
    document.getElementById('splash-retry')?.addEventListener('click', () => location.reload());
  }

  async function start() {
    if (location.protocol === 'file:') {
      throw new Error(
        'Browsers do not run Tricolor from a file on disk. In the project’s folder, type “make run” ' +
          'and open the address it prints, or put the dist folder on any web server.',
      );
    }
    if (typeof WebAssembly !== 'object') {
      throw new Error('Tricolor needs WebAssembly, which this browser lacks or has turned off.');
    }
    const main = await import('./main.js').catch(() => {
      throw new Error('Part of Tricolor could not be downloaded. Check the connection, and try again.');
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
