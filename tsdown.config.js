import { defineConfig } from 'tsdown';

export default defineConfig({
  entry: ['src/{index,matchers,node,bin}.ts'],
  format: ['esm', 'cjs'],
  dts: true,
  fixedExtension: false,
  // robust-predicates is ESM only, so the CommonJS build could not require it.
  deps: { onlyBundle: ['robust-predicates'] },
  // This file loads its parsers on first use, which takes a real `require`.
  plugins: [
    {
      name: 'keep-parsers',
      resolveId: {
        filter: { id: /\/parsers\.cjs$/ },
        handler: () => ({ id: './parsers.cjs', external: true }),
      },
    },
  ],
  copy: ['src/formats/parsers.cjs'],
});
