import { count, countOptionsOf } from '../families/count.js';
import type { FamilyName } from '../families/registry.js';
import type { Command } from './command.js';

export const countCommand: Command = {
  summary: 'Print the exact number of graphs in a family.',
  example: 'count planar --nodes 12 --edges 20',
  constraintsOf: countOptionsOf,
  flags: {},
  async run({ operand, given, output }) {
    output.progress('counting');
    await output.write([`${count(operand as FamilyName, given as never)}\n`]);
  },
};
