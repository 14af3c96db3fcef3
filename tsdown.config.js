import { defineConfig } from 'tsdown';

export default defineConfig({
  entry: ['src/{index,matchers,node,bin}.ts'],
  format: ['esm', 'cjs'],
  dts: true,
  fixedExtension: false,
  // robust-predicates is ESM only, so the CommonJS build could not require it.
  deps: { onlyBundle: ['robust-predicates'] },
});
