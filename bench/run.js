// Runs every *.bench.js file here, or those whose names start with an argument, each in its own process.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const folder = new URL('.', import.meta.url);
const names = readdirSync(folder).filter((name) => name.endsWith('.bench.js'));
const wanted = process.argv.slice(2);
const chosen = names.filter((name) => wanted.length === 0 || wanted.some((start) => name.startsWith(start)));
if (chosen.length === 0) {
  console.error(`No such benchmark. Choose from: ${names.map((name) => name.split('.')[0]).join(', ')}`);
  process.exitCode = 2;
}
for (const name of chosen) {
  const file = fileURLToPath(new URL(name, folder));
  if (spawnSync(process.execPath, ['--expose-gc', file], { stdio: 'inherit' }).status !== 0)
    process.exitCode = 1;
}
