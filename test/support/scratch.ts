import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const root = join(__dirname, '../..');

/** An empty folder, which is removed after the tests of the calling file. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'fast-check-planar-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** Builds the package afresh in a folder, where scripts can then import it by its name. */
export function buildPackageIn(folder: string) {
  cpSync(join(root, 'package.json'), join(folder, 'package.json'));
  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'), 'junction');
  execFileSync(process.execPath, ['build.js', join(folder, 'dist')], { cwd: root, stdio: 'pipe' });
}
