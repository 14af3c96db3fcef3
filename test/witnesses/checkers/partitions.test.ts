import * as fc from 'fast-check';
import { anyPlanarGraph, blocksOf, checkBlocks, checkFaces, facesOf } from 'fast-check-planar';
import {
  countComponents,
  labelComponents,
  multigraphs,
  permutations,
  range,
} from '../../support/brute-force.js';
import { graphFrom, K4, written } from '../../support/keyed-graphs.js';
import { blocksByDefinition, editsOf, misjudged, smallNetworks } from '../../support/right-answers.js';

/** Lists with one item changed or moved, with one list more or less, or with two lists joined. */
const editsOfLists = (lists, items) => [
  ...lists.flatMap((list, at) => editsOf(list, items).map((edited) => lists.with(at, edited))),
  ...lists.flatMap((list, at) => [lists.toSpliced(at, 1), [...lists, list]]),
  ...items.map((item) => [...lists, [item]]),
  ...lists.slice(1).map((list, at) => lists.toSpliced(at, 2, [...lists[at], ...list])),
  ...lists.map((list, at) => lists.toSpliced(at, 1, list.slice(0, 1), list.slice(1))),
  ...lists.slice(1).map((list, at) => lists.toSpliced(at, 2, [...lists[at], list[0]], list.slice(1))),
];

test('both accept what the witnesses give, on larger graphs', () => {
  fc.assert(
    fc.property(anyPlanarGraph({ multi: true, loops: true }), (graph) => {
      expect([checkBlocks(graph, blocksOf(graph)), checkFaces(graph, facesOf(graph))]).toEqual([
        undefined,
        undefined,
      ]);
    }),
    { numRuns: 50 },
  );
});

describe('checkBlocks', () => {
  const canonical = (lists) => JSON.stringify(lists.map((list) => list.toSorted()).sort());

  test('it accepts the blocks in any order, and nothing else one edit away', () => {
    fc.assert(
      fc.property(
        smallNetworks(6, 1),
        fc.boolean(),
        fc.constantFrom('block', 'omitted'),
        (network, loneNodes, loops) => {
          const { order, pairs } = network;
          const graph = graphFrom(network);
          const check = (lists) => checkBlocks(graph, lists, { loneNodes, loops });
          const blocks = blocksByDefinition(network)
            .filter(([edge]) => loops === 'block' || pairs[edge][0] !== pairs[edge][1])
            .reverse();
          const byNodes = blocks.map((edges) => [...new Set(edges.flatMap((edge) => pairs[edge]))]);
          const lone = range(loneNodes ? order : 0).filter((node) => !byNodes.flat().includes(node));
          const forms = [
            [blocks.map((edges) => edges.map((edge) => `e${edge}`)), graph.edges()],
            [[...byNodes, ...lone.map((node) => [node])], range(order)],
          ].slice(loneNodes ? 1 : 0);
          const right = forms.map(([lists]) => canonical(lists));
          for (const [lists, items] of forms) {
            expect(
              misjudged([lists, ...editsOfLists(lists, items)], check, (answer) =>
                right.includes(canonical(answer)),
              ),
            ).toEqual([]);
          }
          const asPairs = blocks.map((edges) => edges.map((edge) => pairs[edge].toReversed()));
          expect(checkBlocks(graph, asPairs, { loops })).toBeUndefined();
        },
      ),
      { numRuns: 60 },
    );
  });

  test.each([
    ['0 2|1|3 4', true],
    ['0|1 2|4 3', true],
    ['0|1|2|3 4', false],
    ['0 2|1|3|4', false],
    ['0 2|1 3 4', false],
    ['0|1|2 3 4', false],
  ])('a joined loop is in any one block at its node: %s', (text, isRight) => {
    const blocks = text.split('|').map((block) => block.split(' ').map((edge) => `e${edge}`));
    const graph = written('01 12 11 33 33');
    expect(!checkBlocks(graph, blocks, { loops: 'joined' })).toBe(isRight);
    expect(checkBlocks(graph, [[0, 1], [1, 2], [3]], { loops: 'joined' })).toBeUndefined();
  });

  test.each([
    [
      [['e0', 'e1', 'e2', 'e3']],
      "One block has edge 'e0' ('0' to '1') and edge 'e3' ('2' to '3'), but no cycle passes through both.",
    ],
    [
      [['e0', 'e1'], ['e2'], ['e3']],
      "Two blocks have edge 'e2' ('2' to '0') and edge 'e0' ('0' to '1'), which belong in one.",
    ],
    [[['e0', 'e1', 'e2']], "No block has edge 'e3' ('2' to '3')."],
    [[[0, 1, 2]], "The block of '2' and '3' is missing."],
    [
      [
        [0, 1],
        [2, 3],
      ],
      "The nodes '0' and '1' are not a block: that of '0' and '1' has '0', '1' and '2'.",
    ],
    [[[]], 'One block is empty.'],
    [[0], 'Each block must be a list, but one is 0.'],
  ])('the fault is named: %j', (blocks, fault) => {
    expect(checkBlocks(written('01 12 20 23'), blocks)).toBe(fault);
  });
});

describe('checkFaces', () => {
  const turns = (face) =>
    [face, face.toReversed()].flatMap((walk) =>
      walk.map((_, at) => [...walk.slice(at), ...walk.slice(0, at)]),
    );
  const canonical = (faces) =>
    faces
      .map((face) => turns(face).map(String).sort()[0])
      .sort()
      .join('|');

  /** The faces of every order of edges round the nodes, as lists of darts. */
  function allFaceSets({ order, pairs }) {
    const ends = pairs.flat();
    const rotations = range(order).reduce(
      (partial, node) => {
        const [first, ...rest] = range(ends.length).filter((dart) => ends[dart] === node);
        const rings = first === undefined ? [[]] : permutations(rest).map((others) => [first, ...others]);
        return partial.flatMap((pairsSoFar) =>
          rings.map((ring) => [
            ...pairsSoFar,
            ...ring.map((dart, at) => [dart, ring[(at + 1) % ring.length]]),
          ]),
        );
      },
      [[]],
    );
    return rotations.map((rotation) => {
      const next = new Map<number, number>(rotation);
      const unseen = new Set(next.keys());
      const faces = [];
      for (const first of unseen) {
        faces.push([]);
        for (let dart = first; unseen.delete(dart); dart = next.get(dart ^ 1)) faces.at(-1).push(dart);
      }
      return faces;
    });
  }

  const hasFewRotations = ({ order, pairs }) =>
    range(order).reduce(
      (count, node) =>
        range(pairs.flat().filter((end) => end === node).length).reduce(
          (product, k) => product * Math.max(k, 1),
          count,
        ),
      1,
    ) <= 150;

  test('it accepts the faces of exactly the planar embeddings, and no wrong list one edit away', () => {
    fc.assert(
      fc.property(
        fc.noBias(multigraphs(5, 2)).filter(hasFewRotations),
        fc.boolean(),
        fc.boolean(),
        (network, outerFace, byKey) => {
          const { order, pairs } = network;
          const [graph, ends, labels] = [graphFrom(network), pairs.flat(), labelComponents(network)];
          const lone = range(order).filter((node) => !ends.includes(node));
          const isPlanar = (faces) =>
            order - pairs.length + faces.length + lone.length === 2 * countComponents(network);
          const withoutOuter = (faces) =>
            [...new Set(ends.map((node) => labels[node]))].reduce(
              (lists, label) =>
                lists.flatMap((list) =>
                  list.flatMap(([dart], at) => (labels[ends[dart]] === label ? [list.toSpliced(at, 1)] : [])),
                ),
              [faces],
            );
          const name = (faces) =>
            faces.map((face, at) =>
              turns(face.map((dart) => (byKey ? `e${dart >> 1}` : ends[dart]))).at(-at % 2),
            );
          const listsOf = (faces) =>
            outerFace ? [[...name(faces), ...lone.map((node) => [node])]] : withoutOuter(faces).map(name);
          const sets = allFaceSets(network);
          const right = sets.filter(isPlanar).flatMap(listsOf);
          const known = new Set(right.map(canonical));
          const others = new Map(sets.flatMap(listsOf).map((faces) => [canonical(faces), faces]));
          const answers = [
            ...others.values(),
            ...editsOfLists(right[0], byKey ? graph.edges() : range(order)),
          ];
          const isRight = (faces) => known.has(canonical(faces)) && faces.every(({ length }) => length > 0);
          expect(misjudged(answers, (faces) => checkFaces(graph, faces, { outerFace }), isRight)).toEqual([]);
        },
      ),
      { numRuns: 80 },
    );
  });

  const facesIn = (text) => text.split(' ').map((face) => [...face]);

  test.each([
    [K4, '012 013 023 123', undefined],
    [K4, '012 013 023', "A side of edge 'e3' ('1' to '2') is on no face."],
    [K4, '012 012 012', "The faces pass along edge 'e0' ('0' to '1') more than twice"],
    [K4, '0123 0132 0213', "The component of node '0' has 3 faces, but Euler's formula asks for 4."],
    ['01 12 20', '0120 012', 'Do not repeat the first node at the end.'],
    ['01 12', '012', "The face ['0', '1', '2'] needs an edge between '2' and '0', but there is none."],
    [`${K4} 04 45 50 46 65`, '0123 0132 0213 045 465 0465', 'more than one ring'],
    ['00 01 12 20', '0 0 012 012', 'Euler'],
    ['01 12 20 03 34 40 00', '0012 0034 012 034', undefined],
    ['01 12 20 03 34 40 00', '00012 034 012 034', 'an inside and an outside for each loop'],
  ])('the verdict on %s with the faces %s', (edges, faces, fault) => {
    expect(checkFaces(written(edges), facesIn(faces))).toEqual(fault && expect.stringContaining(fault));
  });

  test('a face may be pairs, and lone nodes may be left out', () => {
    const pairs = [
      [0, 1],
      [1, 2],
      [2, 0],
    ];
    const graph = graphFrom({ order: 4, pairs });
    expect(checkFaces(graph, [pairs, pairs], { loneNodes: false })).toBeUndefined();
    expect(checkFaces(graph, [pairs, pairs])).toMatch(/no face for node '3'/);
    expect(checkFaces(graph, [pairs, pairs.slice(1)])).toMatch(/do not follow each other/);
  });
});
