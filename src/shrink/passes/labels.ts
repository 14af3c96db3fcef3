import type { Space } from '../space.js';
import { type Label, type Labels, looksSame, type Specimen } from '../specimen.js';
import { isRunLengthFor, movesOver, type Pass, RUN_LENGTHS } from './pass.js';

/** Below this many labels, runs save no calls. */
const SHORTEST_RUN = 8;

/** Finding equal labels takes quadratic time. */
const MOST_COMPARED = 40;

/** The passes that shrink attributes, and then node keys, by their own arbitraries. */
export function labelPasses(space: Space, specimen: Specimen): Pass[] {
  const attributePasses = (['edgeAttributes', 'nodeAttributes'] as const).flatMap((field) => [
    ...RUN_LENGTHS.filter((length) => length >= SHORTEST_RUN).map((length) =>
      inRuns(specimen, field, length),
    ),
    together(specimen, field),
    oneByOne(specimen, field),
  ]);
  const dropKeys: Pass = () => (specimen.keys ? [() => [{ ...specimen, keys: undefined }]] : []);
  return [...attributePasses, space.hasKeys ? oneByOne(specimen, 'keys') : dropKeys];
}

/** Gives each label of a run its first shrink, which is the boldest. */
function inRuns(specimen: Specimen, field: keyof Labels, length: number): Pass {
  const labels: readonly Label[] = specimen[field] ?? [];
  return () =>
    movesOver(isRunLengthFor(labels.length, length) ? labels.length : 0, length, (start) => {
      const changed = labels.slice();
      labels.slice(start, start + length).forEach((label, offset) => {
        const [first = label] = label.shrinks();
        changed[start + offset] = first;
      });
      return changed.some((label, place) => label !== labels[place])
        ? [{ ...specimen, [field]: changed }]
        : [];
    });
}

/** Shrinks equal labels as one, for failures that need a tie. */
function together(specimen: Specimen, field: keyof Labels): Pass {
  const labels: readonly Label[] = specimen[field] ?? [];
  return () =>
    movesOver(labels.length <= MOST_COMPARED ? labels.length : 0, 1, function* (place) {
      const isTied = labels.map((other) => looksSame(other.value, labels[place].value));
      if (isTied.indexOf(true) < place || isTied.lastIndexOf(true) === place) return;
      for (const label of labels[place].shrinks()) {
        yield { ...specimen, [field]: labels.map((old, other) => (isTied[other] ? label : old)) };
      }
    });
}

function oneByOne(specimen: Specimen, field: keyof Labels): Pass {
  const labels: readonly Label[] = specimen[field] ?? [];
  return () =>
    movesOver(labels.length, 1, function* (place) {
      for (const label of labels[place].shrinks()) {
        const isTaken = field === 'keys' && labels.some((other) => other.value === label.value);
        yield isTaken ? undefined : { ...specimen, [field]: labels.with(place, label) };
      }
    });
}
