import * as fc from 'fast-check';
import { graphOf, parse, serialize } from 'fast-check-planar';
import { runCli } from '../support/command-line.js';
import { anyEdges, contentsOf } from '../support/files.js';

const network = graphOf(
  ['s', 'x', 't'],
  [
    [0, 1, { weight: 2.5 }],
    [1, 2],
  ],
  { attributes: { terminals: ['t', 's'] } },
);

test('plain is the counts, the edges and the terminals', () => {
  expect(serialize(network, 'plain')).toBe('3 2\n0 1 2.5\n1 2 1\n2 0\n');
  expect(serialize(network, 'plain', { oneBased: true })).toBe('3 2\n1 2 2.5\n2 3 1\n3 1\n');
  expect(serialize(graphOf(['2', '3', '1'], [['3', '1']]), 'plain', { oneBased: true })).toBe('3 1\n3 1\n');
});

test('a round trip keeps edges, weights and terminals, also in joined files', () => {
  fc.assert(
    fc.property(
      anyEdges(6),
      fc.option(fc.double()),
      fc.nat(3),
      fc.boolean(),
      ([order, edges], weight, count, directed) => {
        const terminals = graphOf(order).nodes().slice(0, count).reverse();
        const graph = graphOf(
          order,
          edges.map((ends) => [...ends, weight === null ? {} : { weight }]),
          { directed, attributes: terminals.length > 0 ? { terminals } : {} },
        );
        const view = (each) => [contentsOf(each), each.getAttributes()];
        expect(parse(serialize(graph, 'plain').repeat(2), 'plain', { directed }).map(view)).toEqual([
          view(graph),
          view(graph),
        ]);
      },
    ),
    { numRuns: 500 },
  );
});

test('nodes keep the numbers that the file gives them', () => {
  expect(parse('3 1\n1 3\n', 'plain')[0].nodes()).toEqual(['1', '2', '3']);
  expect(parse('3 1\n1 2\n', 'plain')[0].nodes()).toEqual(['0', '1', '2']);
  expect(parse('3 1\n1 2\n', 'plain', { oneBased: true })[0].nodes()).toEqual(['1', '2', '3']);
});

test('sample picks a format that keeps what was asked for', async () => {
  const sampled = async (flags) => (await runCli(`sample tree --nodes 2 --seed 1 ${flags}`)).out;
  expect(await sampled('--terminals 2 --one-based')).toMatch(/^2 1\n(1 2\n|2 1\n){2}$/);
  expect(parse(await sampled('--terminals 2'))[0].getAttribute('terminals')).toHaveLength(2);
  expect(parse(await sampled('--directed'))[0].type).toBe('directed');
});
