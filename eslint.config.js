import js from '@eslint/js';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** From the top down. A folder imports from itself and from lower rows only. */
const layers = [
  ['arbitraries'],
  ['cli', 'matchers'],
  ['regressions'],
  ['formats'],
  ['pictures'],
  ['witnesses', 'exhaustive'],
  ['graphology'],
  ['families'],
  ['samplers', 'enumeration', 'shrink'],
  ['algorithms'],
  ['series', 'random', 'input'],
  ['runtime'],
];

const rowOf = (folder) => layers.findIndex((row) => row.includes(folder));

/** The folders that may import each library. */
const libraries = {
  'fast-check': ['arbitraries', 'regressions'],
  graphology: layers.slice(0, rowOf('graphology') + 1).flat(),
};

function layerRule(folder) {
  const row = rowOf(folder);
  const forbidden = layers
    .slice(0, row + 1)
    .flat()
    .filter((other) => other !== folder);
  const patterns = [
    {
      regex: '^(\\.\\./)+(src/)?(index|matchers|node|bin)\\.js$',
      message: 'Entry points sit above all layers.',
    },
    ...forbidden.map((other) => ({
      regex: `^(\\.\\./)+(src/)?${other}/`,
      message: `${folder} may import lower layers only.`,
    })),
    ...Object.entries(libraries)
      .filter(([, users]) => !users.includes(folder))
      .map(([name]) => ({ regex: `^${name}(-types)?$`, message: `${folder} works without ${name}.` })),
  ];
  if (folder !== 'cli' && folder !== 'regressions') {
    patterns.push({ regex: '^node:', message: 'The main entry must bundle for a browser.' });
  }
  return {
    files: [folder === 'arbitraries' ? 'arbitraries/**' : `src/${folder}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
}

const replayMessage =
  'Engines round this differently, which would break seeds. Use src/series/elementary.ts.';

export default tseslint.config(
  { ignores: ['dist', 'coverage', 'test/fixtures'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { files: ['**/*.{js,cjs,mjs}'], languageOptions: { globals: globals.node } },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['src/**/*.ts', 'arbitraries/**/*.ts'],
    extends: [tseslint.configs.strict],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  layers.flat().map(layerRule),
  {
    files: ['src/{random,series,samplers,families}/**'],
    rules: {
      'no-restricted-properties': [
        'error',
        ...['random', 'pow', 'exp', 'expm1', 'log', 'log1p', 'log2'].map((property) => ({
          object: 'Math',
          property,
          message: replayMessage,
        })),
      ],
      'no-restricted-syntax': [
        'error',
        { selector: 'BinaryExpression[operator="**"]', message: replayMessage },
      ],
    },
  },
);
