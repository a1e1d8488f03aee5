const js = require('@eslint/js');
const globals = require('globals');
const typescript = require('typescript-eslint');

/** Each folder of src/ may import only from those before it. */
const LAYERS = ['engine', 'design', 'study', 'present', 'formats', 'webview', 'editor', 'cli'];

function borders(layer) {
  const later = layer === 'cli' ? ['webview', 'editor'] : LAYERS.slice(LAYERS.indexOf(layer) + 1);
  const patterns = [
    { regex: `^(\\.\\./)+(${later.join('|')})/`, message: `Imports run one way: ${LAYERS.join(' ← ')}.` },
    ...(layer === 'editor' ? [] : [{ regex: '^vscode$', message: 'Only editor/ imports vscode.' }]),
    ...(layer === 'cli' ? [] : [{ regex: '^node:', message: 'Only cli/ imports Node.' }]),
  ];
  return { files: [`src/${layer}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

module.exports = typescript.config(
  { ignores: ['dist', 'out', '.vscode-test'] },
  js.configs.recommended,
  { rules: { eqeqeq: 'error', 'no-eval': 'error', 'prefer-const': 'error' } },
  { files: ['**/*.{ts,tsx}'], extends: [typescript.configs.recommended] },
  {
    files: ['src/**'],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: __dirname } },
    rules: {
      'no-new-func': 'error',
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-floating-promises': 'error',
    },
  },
  ...LAYERS.map(borders),
  { files: ['**/*.js'], languageOptions: { sourceType: 'commonjs', globals: globals.node } },
  {
    files: ['test/**', 'bench/**', 'scripts/screenshots.js'],
    languageOptions: { globals: { ...globals.mocha, ...globals.browser } },
  },
);
