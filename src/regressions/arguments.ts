import { FormatError } from '../formats/format-error.js';
import { isGraph } from '../graphology/read-graph.js';
import { kindOf } from '../graphology/values.js';
import type { Entry } from './entries.js';

/** An argument that has one kind in this many draws is taken to have no other. */
const DRAWS = 200;

/**
 * Throws if an entry has another number of arguments than `sample`, or other names. With `draw`, which gives
 * more samples, it also throws if an entry has a string, say, where the property only ever gets a graph.
 */
export function checkArguments(entries: readonly Entry[], sample: object, draw?: () => object): void {
  const names = Object.keys(sample);
  const varying = new Set<string>();
  const canVary = (name: string): boolean => {
    if (!draw) return true;
    for (let count = 0; count < DRAWS && !varying.has(name); count++) {
      if (kindAt(draw(), name) !== kindAt(sample, name)) varying.add(name);
    }
    return varying.has(name);
  };
  const fits = (values: object, name: string): boolean =>
    Object.hasOwn(values, name) &&
    // `fc.option` may give these as rarely as it likes.
    (['null', 'undefined', kindAt(sample, name)].includes(kindAt(values, name)) || canVary(name));

  for (const { values, line } of entries) {
    if (Object.keys(values).length === names.length && names.every((name) => fits(values, name))) continue;
    throw new FormatError(
      `this was saved by a property with other arguments: ${signatureOf(values)}, where this one takes ` +
        `${signatureOf(sample)}. Give each property its own file, or edit the line to match.`,
      line,
    );
  }
}

function kindAt(values: object, name: string): string {
  const value: unknown = Reflect.get(values, name);
  return isGraph(value) ? 'graph' : kindOf(value).toLowerCase();
}

/** `(graph, number)`, or `{ graph: graph, limit: number }`. */
function signatureOf(values: object): string {
  const names = Object.keys(values);
  return Array.isArray(values)
    ? `(${names.map((name) => kindAt(values, name)).join(', ')})`
    : `{ ${names.map((name) => `${name}: ${kindAt(values, name)}`).join(', ')} }`;
}
