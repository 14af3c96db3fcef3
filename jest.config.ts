import type { Config } from 'jest';

const common: Config = {
  testEnvironment: 'node',
  transform: { '\\.[jt]s$': ['@swc/jest', { jsc: { parser: { syntax: 'typescript' }, target: 'es2022' } }] },
  transformIgnorePatterns: ['/node_modules/(?!robust-predicates/|@khalidsaidi/)'],
  moduleNameMapper: {
    '^fast-check-planar$': '<rootDir>/src/index.ts',
    '^fast-check-planar/(matchers|node)$': '<rootDir>/src/$1.ts',
    // It offers its modules to `import` only.
    '^@khalidsaidi/topoloom/(.*)$': '<rootDir>/node_modules/@khalidsaidi/topoloom/dist/$1/index.js',
    '^(\\.{1,2}/.*)\\.js$': '$1',
  },
  setupFiles: ['<rootDir>/test/support/seed.ts'],
  // Looking a global up in Jest's sandbox is slow, and the oracles of the tests use Math freely.
  sandboxInjectedGlobals: ['Math'],
};

const config: Config = {
  testTimeout: 120_000,
  maxWorkers: '100%',
  projects: [
    {
      ...common,
      displayName: 'quick',
      testMatch: ['<rootDir>/{test,examples}/**/*.test.ts', '!**/*.slow.test.ts'],
    },
    // These take minutes, or need nauty and NetworkX. `.ci/run` installs both and runs them.
    { ...common, displayName: 'slow', testMatch: ['<rootDir>/test/**/*.slow.test.ts'] },
  ],
};

export default config;
