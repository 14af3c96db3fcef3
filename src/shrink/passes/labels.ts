import { textsOf } from '../labels.js';
import { type Key, type Label, looksSame, type Specimen } from '../specimen.js';
import { byRunLength, type Move, movesOver, movesOverRuns, type Pass } from './pass.js';

/** Below this many labels, runs save no calls. */
const SHORTEST_RUN = 8;

/** Finding equal labels takes quadratic time. */
const MOST_COMPARED = 40;

type ValueField = 'weights' | 'edgeAttributes' | 'nodeAttributes' | 'graphAttributes';

/** The passes that shrink weights and attributes, and then keys. Each label knows its own simpler forms. */
export function labelPasses(): Pass[] {
  const fields: ValueField[] = ['weights', 'edgeAttributes', 'nodeAttributes', 'graphAttributes'];
  return [
    ...fields.flatMap((field): Pass[] => [
      ...byRunLength(
        [
          {
            name: 'runs of labels',
            tries: 'Gives each weight or attribute of a run its first shrink, which is the boldest.',
            moves: ({ specimen }, length) => inRuns(specimen, field, length),
          },
        ],
        SHORTEST_RUN,
      ),
      {
        name: 'equal labels',
        tries: 'Shrinks equal weights or attributes as one, for failures that need a tie.',
        moves: ({ specimen }) => together(specimen, field),
      },
      {
        name: 'a label',
        tries: 'Shrinks each weight or attribute.',
        moves: ({ specimen }) => oneByOne(specimen, field),
      },
    ]),
    {
      name: 'plain keys',
      tries: 'Makes all edge keys plain, and then all node keys.',
      moves: ({ space, specimen }) => [
        () => (specimen.edgeKeys ? [{ ...specimen, edgeKeys: undefined }] : []),
        () => (space.hasKeys || !hasOwnKeys(specimen.keys) ? [] : [{ ...specimen, keys: undefined }]),
      ],
    },
    ...(['keys', 'edgeKeys'] as const).map((field): Pass => ({
      name: 'a key',
      tries: 'Shrinks each key, so that only those stay odd that the failure needs.',
      moves: ({ specimen }) => keyByKey(specimen, field),
    })),
  ];
}

function inRuns(specimen: Specimen, field: ValueField, length: number): Iterable<Move> {
  const labels: readonly Label[] = specimen[field] ?? [];
  return movesOverRuns(labels.length, length, (start) => {
    const changed = labels.slice();
    labels.slice(start, start + length).forEach((label, offset) => {
      const [first = label] = label.shrinks();
      changed[start + offset] = first;
    });
    return changed.some((label, place) => label !== labels[place]) ? [{ ...specimen, [field]: changed }] : [];
  });
}

function together(specimen: Specimen, field: ValueField): Iterable<Move> {
  const labels: readonly Label[] = specimen[field] ?? [];
  return movesOver(labels.length <= MOST_COMPARED ? labels.length : 0, 1, function* (place) {
    const isTied = labels.map((other) => looksSame(other.value, labels[place].value));
    if (isTied.indexOf(true) < place || isTied.lastIndexOf(true) <= place) return;
    for (const label of labels[place].shrinks()) {
      yield { ...specimen, [field]: labels.map((old, other) => (isTied[other] ? label : old)) };
    }
  });
}

function oneByOne(specimen: Specimen, field: ValueField): Iterable<Move> {
  const labels: readonly Label[] = specimen[field] ?? [];
  return movesOver(labels.length, 1, function* (place) {
    for (const label of labels[place].shrinks()) yield { ...specimen, [field]: labels.with(place, label) };
  });
}

function hasOwnKeys(keys: readonly Key[] = []): boolean {
  return textsOf(keys).some((text, node) => text !== `${node}`);
}

function keyByKey(specimen: Specimen, field: 'keys' | 'edgeKeys'): Iterable<Move> {
  const keys = specimen[field] ?? [];
  return movesOver(keys.length, 1, function* (place) {
    for (const key of keys[place].shrinks()) {
      const changed = keys.with(place, key);
      const isUseless =
        key.value === undefined
          ? textsOf(changed)[place] === keys[place].value
          : keys.some(({ value }) => value === key.value);
      yield isUseless ? undefined : { ...specimen, [field]: changed };
    }
  });
}
