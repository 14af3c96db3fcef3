import { execSync } from 'node:child_process';
import { Enumeration } from '../../src/families/enumeration.js';
import { familyNamed } from '../../src/families/registry.js';
import { readGraph6, writeGraph6 } from '../../src/formats/nauty/graph6.js';
import { list } from '../support/listable.js';

const shell = (command, input = '') =>
  execSync(`set -o pipefail; ${command}`, { input, shell: 'bash', maxBuffer: 1e9, encoding: 'utf8' });

/** nauty's canonical forms, sorted, with any repeats kept. */
const formsOf = (graph6) => shell('nauty-labelg -q -g', graph6).split('\n').filter(Boolean).sort();

const PLANAR = 'nauty-planarg -q';
/** Outerplanar graphs are those that stay planar with one more node, joined to all. */
const OUTERPLANAR = (order) => `nauty-addptg -q -c | ${PLANAR} | nauty-delptg -q -v${order}`;

test.each([
  ['planar', { nodes: 9 }, 79_853, `nauty-geng -q 9 | ${PLANAR}`],
  ['planar', { nodes: 9, connectivity: 1 }, 71_885, `nauty-geng -q -c 9 | ${PLANAR}`],
  ['planar', { nodes: 8, connectivity: 2 }, 2893, `nauty-geng -q -C 8 | ${PLANAR}`],
  ['planar', { nodes: 11, edges: 11 }, 10222, `nauty-geng -q 11 11:11 | ${PLANAR}`],
  ['triangulation', { nodes: 9 }, 50, `nauty-geng -q -d3 9 21:21 | ${PLANAR}`],
  ['cubic', { nodes: 16 }, 681, `nauty-geng -q -c -d3 -D3 16 | ${PLANAR}`],
  ['cubic', { nodes: 14, connectivity: 0 }, 146, `nauty-geng -q -d3 -D3 14 | ${PLANAR}`],
  ['cubic', { nodes: 14, connectivity: 2 }, 114, `nauty-geng -q -C -d3 -D3 14 | ${PLANAR}`],
  ['outerplanar', { nodes: 9 }, 5291, `nauty-geng -q 9 0:15 | ${OUTERPLANAR(9)}`],
  ['tree', { nodes: 17 }, 48_629, 'nauty-gentreeg -q 17'],
  ['non-planar', { nodes: 8 }, 5380, `nauty-geng -q 8 | ${PLANAR} -v`],
])('%s graphs with %j are the same set as nauty makes', (family, constraints, number, command) => {
  const ours = formsOf(list(family, constraints).map(writeGraph6).join(''));
  expect(new Set(ours).size).toBe(number);
  expect(ours.join() === formsOf(shell(command)).join()).toBe(true);
});

/** nauty has no test for these families, so their own membership test picks among its graphs. */
test.each([
  ['polyhedral', 9, 2606, 'nauty-geng -q -C -d3 9 14:21'],
  ['series-parallel', 9, 9356, 'nauty-geng -q 9 0:15'],
  ['cactus', 10, 1979, 'nauty-geng -q -c 10 9:13'],
])(
  '%s graphs with %i nodes are the members among the graphs that nauty makes',
  (family, nodes, number, command) => {
    const { contains } = familyNamed(family).variant({});
    const theirs = shell(command)
      .split('\n')
      .filter((line) => line !== '' && contains(readGraph6(line, 1)));
    const ours = formsOf(list(family, { nodes }).map(writeGraph6).join(''));
    expect(ours.length).toBe(number);
    expect(ours).toEqual(formsOf(`${theirs.join('\n')}\n`));
  },
);

/** With the published number, this settles the set where nauty would take too long to make it. */
test.each([
  ['polyhedral', 10, 32_300],
  ['triangulation', 12, 7595],
  ['triangulation', 13, 49_566],
  ['cubic', 20, 24_809],
])('nauty finds the %s graphs with %i nodes planar, and no two isomorphic', (family, nodes, number) => {
  const graphs = list(family, { nodes });
  const { contains } = familyNamed(family).variant({});
  expect(graphs.filter((graph) => contains(graph)).length).toBe(number);
  expect(graphs.length).toBe(number);
  expect(new Set(formsOf(shell(PLANAR, graphs.map(writeGraph6).join('')))).size).toBe(number);
});

test('there are 1,140,916 planar graphs with 10 nodes', () => {
  let number = 0;
  for (const graphs = new Enumeration('planar', { nodes: 10 }).graphs(); !graphs.next().done;) number++;
  expect(number).toBe(1_140_916);
});
