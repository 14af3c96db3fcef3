// Imported on its own because seedrandom's main file asks for Node's crypto module.
declare module 'seedrandom/lib/tychei.js' {
  export default function tychei(seed: string): { readonly int32: () => number };
}
