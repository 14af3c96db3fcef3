import { families } from '../families/registry.js';
import type { Option, OptionGroup } from '../input/options.js';
import type { Command } from './command.js';
import { expectedOf, flagOf, negationOf } from './flag-wording.js';
import { isSwitch } from './flags.js';

export const PROGRAM = 'fast-check-planar';

const PAGE_WIDTH = 100;

/** What each constraint means. Its values come from the family. */
const MEANINGS: Readonly<Record<string, string>> = {
  nodes: 'the node count',
  minNodes: 'the fewest nodes',
  maxNodes: 'the most nodes',
  edges: 'the edge count',
  minEdges: 'the fewest edges',
  maxEdges: 'the most edges',
  edgesPerNode: 'edges per node',
  size: 'how wide a range without a maximum is',
  connectivity: 'at least this connected',
  labeled: 'tell isomorphic graphs apart',
  rooted: 'with a root',
  plane: 'with an order of the edges at each node',
  loops: 'allow loops',
  degrees: 'the allowed degrees',
  outerFace: 'the length of the outer face',
  rootDegree: "the degree of the root edge's first end",
  method: 'exact or approximate node counts',
  terminals: 'how many nodes to mark',
  directed: 'turn edges into arcs',
  shard: 'one of several disjoint parts',
  weights: 'a weight on each edge',
  positions: 'coordinates x and y on each node, for a drawing without crossings',
  nodeKeys: 'node keys that trip up code, in place of numbers',
  maxDegree: 'the most edges at a node',
  bipartite: 'with no odd cycle',
  eulerian: 'with every degree even',
  multi: 'allow parallel edges',
};

const ABOUT_PROGRAMS = `The program gets a graph on standard input, or in the file that an argument {} stands for:
a line "n m", a line "u v" or "u v weight" for each edge, and a line of terminals if there are any.
It fails by an exit code other than 0, a signal, a timeout, or a wrong answer to --check.`;

export function operandOf(command: Command): string {
  return command.constraintsOf ? 'FAMILY' : 'FILE';
}

function usageOf(name: string, command: Command, family?: string, flags = ''): string {
  const operand = family ?? (command.defaultFamily ? '[FAMILY]' : operandOf(command));
  return `${name} ${operand}${flags}${command.runsProgram ? ' -- PROGRAM…' : ''}`;
}

/** Breaks text between words, into lines of at most `width` characters. */
function wrapped(text: string, width: number): string[] {
  return text.match(new RegExp(`\\S.{0,${width - 1}}(?= |$)|\\S+`, 'g')) ?? [];
}

function section(title: string, rows: readonly (readonly [string, string])[]): string[] {
  const width = Math.max(...rows.map(([term]) => term.length));
  const lines = rows.flatMap(([term, text]) =>
    wrapped(text, PAGE_WIDTH - width - 4).map(
      (line, place) => `  ${(place === 0 ? term : '').padEnd(width)}  ${line}`,
    ),
  );
  return rows.length === 0 ? [] : [[`${title}:`, ...lines].join('\n')];
}

function familyList(listed: readonly string[] = Object.keys(families)): string {
  return ['Families:', ...wrapped(listed.join(', '), 76)].join('\n  ');
}

export function overview(commands: Readonly<Record<string, Command>>): string {
  return page([
    `Usage: ${PROGRAM} COMMAND [flags]`,
    ...section(
      'Commands',
      Object.entries(commands).map(([name, command]) => [usageOf(name, command), command.summary]),
    ),
    familyList(),
    ...section('Flags', [
      ['--help', 'after a command, and after its family, lists their flags'],
      ['--version', 'prints the version'],
    ]),
    'FILE may be - for standard input.\nExit codes: 0 for success, 1 if the program fails or check finds a non-planar graph,\n2 for bad usage or input.',
  ]);
}

/** `constraints` are those of the family that was named, if any was. */
export function commandHelp(
  name: string,
  command: Command,
  family?: string,
  constraints?: OptionGroup,
): string {
  const familyHint = [
    familyList(command.families),
    `For the constraints of a family: ${PROGRAM} ${name} FAMILY --help`,
  ];
  return page([
    `Usage: ${PROGRAM} ${usageOf(name, command, family, ' [flags]')}`,
    command.summary + (command.constraintsOf ? '' : '\nFILE may be - for standard input.'),
    ...(command.runsProgram ? [ABOUT_PROGRAMS] : []),
    ...section('Constraints', Object.entries(constraints ?? {}).map(constraintRow)),
    ...section(
      'Flags',
      Object.entries(command.flags).map(([flag, option]) => [
        flagOf(flag) + (isSwitch(option) ? '' : ' VALUE'),
        option.help,
      ]),
    ),
    ...(command.constraintsOf && !constraints ? familyHint : []),
    `Example: ${PROGRAM} ${command.example}`,
  ]);
}

function constraintRow([name, option]: [string, Option]): [string, string] {
  const meaning = MEANINGS[name];
  const values = expectedOf(option).replaceAll("'", '');
  if (!option.accepts(true)) return [`${flagOf(name)} VALUE`, `${meaning}: ${values}`];
  return isSwitch(option)
    ? [flagOf(name), `${meaning}; the opposite is ${negationOf(name)}`]
    : [`${flagOf(name)} [VALUE]`, `${meaning}: ${values}`];
}

function page(paragraphs: readonly string[]): string {
  return `${paragraphs.join('\n\n')}\n`;
}
