import js from '@eslint/js';
import globals from 'globals';

export default [
  { ignores: ['test-results/'] },
  js.configs.recommended,
  { rules: { eqeqeq: 'error', 'no-var': 'error', 'prefer-const': 'error', 'no-shadow': 'error' } },
  { files: ['js/**'], ignores: ['js/*worker.js'], languageOptions: { globals: { ...globals.browser, Go: 'readonly' } } },
  { files: ['js/*worker.js'], languageOptions: { globals: { ...globals.worker, Go: 'readonly' } } },
  { ignores: ['js/**'], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
