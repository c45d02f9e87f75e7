// The fixtures, and a server whose files and headers a test can change.
import { test as base } from './fixtures.js';
import { StaticServer } from './server.js';

export const test = base.extend({
  subPath: '/~prof/cs 101/é/',
  /** A server of the test's own, which `launch` opens. */
  server: async ({ subPath }, use) => {
    const [server, usual] = [await StaticServer.start(subPath), process.env.TRICOLOR_URL];
    process.env.TRICOLOR_URL = server.url;
    await use(server);
    process.env.TRICOLOR_URL = usual;
    server.stop();
  },
});
