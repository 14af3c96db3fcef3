import * as fc from 'fast-check';
import type { Shape } from '../src/algorithms/edge-list.js';
import type { Family } from '../src/families/family.js';
import { Plan } from '../src/families/plan.js';
import { spaceOf } from '../src/families/space.js';
import { buildGraph, kindFor } from '../src/graphology/build-graph.js';
import { readSpecimen } from '../src/graphology/read-specimen.js';
import { onBehalfOf } from '../src/input/constraint-error.js';
import { Random } from '../src/random/random.js';
import { type Progress, Shrinker } from '../src/shrink/shrinker.js';
import type { Space } from '../src/shrink/space.js';
import type { Specimen } from '../src/shrink/specimen.js';
import { drawBiasedSize } from './bias.js';
import { graphValue, isOwnCopy } from './cloning.js';
import { fastCheckRandom } from './fast-check-random.js';
import { adoptLabels, drawLabels, keyArbitraryOf, type LabelConstraints, labelOptions } from './labels.js';
import { keepTuplesWhole } from './whole-tuples.js';

const { fromCharCode } = String;

/** The arbitrary of a family. `name` is that of the public function, for its error messages. */
export function arbitraryOf<Graph extends object>(
  name: string,
  family: Family,
  constraints: LabelConstraints,
): fc.Arbitrary<Graph> {
  const settings = { callerOptions: labelOptions, baseSize: fc.readConfigureGlobal()?.baseSize };
  const plan = onBehalfOf(name, () => new Plan(family, constraints, settings));
  keepTuplesWhole({ ...constraints });
  return new FamilyArbitrary(name, plan, { ...constraints });
}

/** 128 bits as eight characters. A short seed starts its stream sooner than one written in digits. */
function drawSeed(mrng: fc.Random): string {
  let seed = '';
  for (let count = 0; count < 4; count++) {
    const word = mrng.nextInt(-0x80000000, 0x7fffffff);
    seed += fromCharCode(word & 0xffff, word >>> 16);
  }
  return seed;
}

/** The state of a value's shrinking. It never holds the graph, which the property may have changed. */
class Context {
  constructor(
    readonly owner: object,
    readonly progress: Progress,
    /** Whether the value was drawn by a copy of fast-check whose tuples are mended. */
    readonly isMended: boolean,
  ) {}
}

class FamilyArbitrary<Graph extends object> extends fc.Arbitrary<Graph> {
  private readonly isLabeled: boolean;
  private shrinker?: Shrinker;

  constructor(
    private readonly name: string,
    private readonly plan: Plan,
    private readonly labels: LabelConstraints,
  ) {
    super();
    this.isLabeled = (keyArbitraryOf(labels) ?? labels.nodeAttributes ?? labels.edgeAttributes) !== undefined;
  }

  /** Only the seed and the labels come from fast-check. All else comes from the seed's own stream. */
  generate(mrng: fc.Random, biasFactor: number | undefined): fc.Value<Graph> {
    const { plan } = this;
    const seed = drawSeed(mrng);
    const random = new Random(seed);
    const shape = plan.sample(drawBiasedSize(plan.sizes, biasFactor, random), random);
    const bare = plan.dress.putOn(shape, random);
    const specimen = this.isLabeled ? this.label(bare, mrng, biasFactor) : bare;
    return this.valueOfProgress({ specimen, seed }, isOwnCopy(mrng));
  }

  canShrinkWithoutContext(value: unknown): value is Graph {
    return readSpecimen(value, this.plan) !== undefined;
  }

  shrink(value: Graph, context: unknown): ReturnType<fc.Arbitrary<Graph>['shrink']> {
    const values = this.shrinks(value, context);
    // fast-check 5 has no streams, and takes the iterator itself.
    const Stream = Reflect.get(fc, 'Stream');
    return Stream ? new Stream(values) : (values as never);
  }

  private *shrinks(value: Graph, context: unknown): Generator<fc.Value<Graph>> {
    const { progress, isMended } =
      context instanceof Context && context.owner === this
        ? context
        : { progress: this.adopt(value), isMended: false };
    if (!progress) return;
    this.shrinker ??= new Shrinker(this.space());
    for (const candidate of this.shrinker.candidates(progress))
      yield this.valueOfProgress(candidate, isMended);
  }

  private adopt(example: unknown): Progress | undefined {
    const specimen = readSpecimen(example, this.plan);
    return specimen && { specimen: { ...specimen, ...adoptLabels(this.labels, specimen) }, seed: 'example' };
  }

  private label(bare: Specimen, mrng: fc.Random, biasFactor: number | undefined): Specimen {
    return { ...bare, ...onBehalfOf(this.name, () => drawLabels(this.labels, bare, mrng, biasFactor)) };
  }

  private valueOfProgress(progress: Progress, isMended: boolean): fc.Value<Graph> {
    const kind = kindFor(this.plan);
    const build = (): Graph => buildGraph(progress.specimen, kind) as Graph;
    return graphValue(build, new Context(this, progress, isMended), isMended);
  }

  private space(): Space {
    const space = spaceOf(this.plan);
    const dress = (shape: Shape, random: Random): Specimen => {
      const bare = space.sampler.dress(shape, random);
      // Every other graph gets biased labels, which are often the extremes of their range.
      return this.label(bare, fastCheckRandom(random), random.chance(1 / 2) ? 2 : undefined);
    };
    const hasKeys = keyArbitraryOf(this.labels) !== undefined;
    return this.isLabeled
      ? { ...space, isDressed: true, hasKeys, sampler: { ...space.sampler, dress } }
      : space;
  }
}
