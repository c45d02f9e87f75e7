// Reloads a cached page whose release is gone from the server. The builder moves
// this file to the top of the site, where pages of every later release find it too.
(() => {
  /** @param {string} html */
  const releaseOf = (html) => /"(v-[0-9a-f]+)\//.exec(html)?.[1];

  async function isOutdated() {
    const [navigation] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType('navigation'));
    // If a reload brought this page, another would too.
    if (navigation?.type === 'reload' || !window.origin.startsWith('http')) return false;
    const newest = releaseOf(await (await fetch(location.href, { cache: 'reload' })).text());
    return newest !== undefined && newest !== releaseOf(document.head.innerHTML);
  }

  async function recover() {
    if (await isOutdated().catch(() => false)) {
      location.reload();
    } else if (!window.tricolor) {
      document.body.replaceChildren('Part of Tricolor could not be downloaded. Check the connection, and reload the page.');
    }
  }

  function check() {
    const styled = getComputedStyle(document.documentElement).getPropertyValue('--paper');
    if (styled && window.tricolor) window.tricolor.ready.catch(recover);
    else recover();
  }

  if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', check);
  else check();
})();
