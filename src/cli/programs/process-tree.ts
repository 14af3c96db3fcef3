import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';

/** Whether a program can lead a process group, which its children join. */
export const HAS_GROUPS = process.platform !== 'win32';

/** Ends a running program that leads a group, with all that it has started. */
export function endTree(pid: number): void {
  if (!HAS_GROUPS) {
    spawnSync('taskkill', ['/pid', `${pid}`, '/t', '/f'], { stdio: 'ignore' });
    return;
  }
  for (const member of treeOf(pid)) [-member, member].forEach(kill);
}

/** Ends what a program left behind when it exited. */
export function endGroup(pid: number): void {
  if (HAS_GROUPS) kill(-pid);
}

function kill(target: number): void {
  try {
    process.kill(target, 'SIGKILL');
  } catch {
    // It has ended already, or leads no group.
  }
}

/** A process and its descendants. Some leave its group, as the command `timeout` does; only Linux lists those. */
function treeOf(root: number): Set<number> {
  const parents = new Map<number, number>();
  for (const name of orElse(() => readdirSync('/proc'), []).filter((name) => /^\d+$/.test(name))) {
    // "pid (name) state parent …", where the name may hold anything.
    const stat = orElse(() => readFileSync(`/proc/${name}/stat`, 'latin1'), '');
    parents.set(Number(name), Number(stat.slice(stat.lastIndexOf(')')).split(' ')[2]));
  }
  const tree = new Set([root]);
  for (const member of tree) for (const [pid, parent] of parents) if (parent === member) tree.add(pid);
  return tree;
}

function orElse<Value>(read: () => Value, fallback: Value): Value {
  try {
    return read();
  } catch {
    return fallback;
  }
}
