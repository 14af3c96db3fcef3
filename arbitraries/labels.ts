import type * as fc from 'fast-check';
import type { Attributes } from 'graphology-types';
import { canHoldKey } from '../src/graphology/keys.js';
import { isAttributes } from '../src/graphology/values.js';
import { ConstraintError } from '../src/input/constraint-error.js';
import type { Option, Options } from '../src/input/options.js';
import { show } from '../src/input/wording.js';
import { type Label, type Labels, looksSame, type Specimen } from '../src/shrink/specimen.js';

/** The constraints that put values of your own arbitraries on a graph. */
export interface LabelConstraints<
  NodeAttributes extends Attributes = Attributes,
  EdgeAttributes extends Attributes = Attributes,
> {
  /**
   * Drawn once per node. They stay with their node while the graph shrinks, and then shrink themselves.
   * @defaultValue none
   */
  nodeAttributes?: fc.Arbitrary<NodeAttributes>;
  /**
   * Drawn once per edge, or per arc. They stay with their edge while the graph shrinks, and then shrink themselves.
   * @defaultValue none
   */
  edgeAttributes?: fc.Arbitrary<EdgeAttributes>;
  /**
   * An arbitrary is drawn once per node. Duplicates, and names that graphology cannot hold, are redrawn.
   * `'awkward'` gives keys that break real code, such as `''`, `'00'` and `'length'`, and shrink to plain ones.
   * @defaultValue `'0'` to `'n-1'`
   */
  nodeKeys?: fc.Arbitrary<string> | 'awkward';
}

/** The arbitrary of keys, if the user gave one. */
export function keyArbitraryOf({ nodeKeys }: LabelConstraints): fc.Arbitrary<string> | undefined {
  return nodeKeys === 'awkward' ? undefined : nodeKeys;
}

// The ESM and CommonJS copies of fast-check have different classes, so `instanceof` would not do.
function arbitraryOption(example: string): Option {
  return {
    expected: `a fast-check arbitrary, such as ${example}`,
    accepts: (value) =>
      isAttributes(value) && typeof value.generate === 'function' && typeof value.shrink === 'function',
  };
}

const keysOption = arbitraryOption('fc.string()');

export const labelOptions: Options<LabelConstraints> = {
  nodeAttributes: arbitraryOption('fc.record({ color: fc.nat(3) })'),
  edgeAttributes: arbitraryOption('fc.record({ weight: fc.nat(9) })'),
  nodeKeys: {
    expected: `'awkward' or ${keysOption.expected}`,
    accepts: (value) => value === 'awkward' || keysOption.accepts(value),
  },
};

/** Redraws in a row, besides some per node: the last of n keys out of n takes n draws on average. */
const MOST_REDRAWS = 1000;
const REDRAWS_PER_NODE = 20;

function isKey(value: unknown): boolean {
  return typeof value === 'string' && canHoldKey(value);
}

/** A value of a user's arbitrary, with the context in which that arbitrary shrinks it. */
class DrawnLabel<Value> implements Label<Value> {
  constructor(
    private readonly arbitrary: fc.Arbitrary<Value>,
    private readonly accepts: (value: unknown) => boolean,
    readonly value: Value,
    private readonly context: unknown,
  ) {}

  *shrinks(): Iterable<Label<Value>> {
    const { arbitrary, accepts } = this;
    for (const { value_: value, context } of arbitrary.shrink(this.value, this.context)) {
      // `fc.record` also shrinks an object by giving it a prototype, which attributes have anyway.
      if (accepts(value) && !looksSame(value, this.value))
        yield new DrawnLabel(arbitrary, accepts, value, context);
    }
  }
}

export function drawLabels(
  constraints: LabelConstraints,
  { shape, arcs, keys }: Specimen,
  mrng: fc.Random,
  biasFactor: number | undefined,
): Labels {
  const drawAttributes = (name: 'nodeAttributes' | 'edgeAttributes', count: number): Labels[typeof name] => {
    const arbitrary = constraints[name];
    if (!arbitrary) return undefined;
    const labels: Label<object>[] = [];
    while (labels.length < count) {
      const { value_: value, context } = arbitrary.generate(mrng, biasFactor);
      if (!isAttributes(value)) {
        throw new ConstraintError(
          `${name} must give objects, but gave ${show(value)}. Wrap it in fc.record.`,
        );
      }
      labels.push(new DrawnLabel(arbitrary, isAttributes, value, context));
    }
    return labels;
  };
  const keyArbitrary = keyArbitraryOf(constraints);
  return {
    keys: keyArbitrary ? drawKeys(keyArbitrary, shape.order, mrng, biasFactor) : keys,
    nodeAttributes: drawAttributes('nodeAttributes', shape.order),
    edgeAttributes: drawAttributes('edgeAttributes', arcs.length),
  };
}

function drawKeys(
  arbitrary: fc.Arbitrary<string>,
  count: number,
  mrng: fc.Random,
  biasFactor: number | undefined,
): Label<string>[] {
  const labels = new Map<string, Label<string>>();
  for (let redraws = 0; labels.size < count;) {
    // Bias favors a few values, which are soon taken.
    const { value_: key, context } = arbitrary.generate(mrng, redraws === 0 ? biasFactor : undefined);
    if (typeof key !== 'string') {
      throw new ConstraintError(`nodeKeys must give strings, but gave ${show(key)}. Add .map(String).`);
    }
    if (canHoldKey(key) && !labels.has(key)) {
      labels.set(key, new DrawnLabel(arbitrary, isKey, key, context));
      redraws = 0;
    } else if (++redraws > MOST_REDRAWS + REDRAWS_PER_NODE * labels.size) {
      throw new ConstraintError(
        `nodeKeys gave only ${labels.size} distinct keys that graphology can hold, for a graph of ${count} ` +
          'nodes. Use an arbitrary with more values, or lower maxNodes.',
      );
    }
  }
  return [...labels.values()];
}

/** Lets the labels of an example shrink, where the user's arbitraries know their values. */
export function adoptLabels(constraints: LabelConstraints, labels: Labels): Labels {
  const adopt = <Value>(
    list: readonly Label<Value>[] | undefined,
    arbitrary: fc.Arbitrary<Value> | undefined,
    accepts: (value: unknown) => boolean,
  ): Label<Value>[] | undefined =>
    list?.map((label) =>
      arbitrary?.canShrinkWithoutContext(label.value) === true
        ? new DrawnLabel(arbitrary, accepts, label.value, undefined)
        : label,
    );
  return {
    keys: adopt<string | undefined>(labels.keys, keyArbitraryOf(constraints), isKey),
    nodeAttributes: adopt<object>(labels.nodeAttributes, constraints.nodeAttributes, isAttributes),
    edgeAttributes: adopt<object>(labels.edgeAttributes, constraints.edgeAttributes, isAttributes),
  };
}
