import { execFileSync } from 'node:child_process';
import { defineConfig } from '@playwright/test';

const chromium = execFileSync('sh', [new URL('test/chromium.sh', import.meta.url).pathname], { encoding: 'utf8' }).trim();

// The tests wait on conditions, never on time. The limits are long because
// WebGL runs in software, often on a busy machine.
export default defineConfig({
  testDir: 'test',
  workers: 1,
  timeout: 300_000,
  expect: { timeout: 60_000 },
  reporter: 'list',
  forbidOnly: true,
  webServer: {
    command: 'go run ./web/internal/site -port 0 -path /some/sub-path/ serve dist',
    cwd: '..',
    wait: { stdout: /at (?<tricolor_url>http:\S+)/ },
    timeout: 300_000,
  },
  use: {
    actionTimeout: 60_000,
    launchOptions: {
      executablePath: chromium,
      args: ['--enable-unsafe-swiftshader', '--use-angle=swiftshader', '--disable-quic'],
    },
  },
});
