import { createHash } from 'node:crypto';
import { sampleEdges, tree } from 'fast-check-planar';
import { Plan } from '../../src/families/plan.js';
import { familyNamed } from '../../src/families/registry.js';
import { Random } from '../../src/random/random.js';

// Seeds depend on the range. Those that start at 20,000 nodes or below are as the first release had them.
test.each([
  ['planar', { minNodes: 19_990 }, [19_990, 20_000]],
  ['planar', { minNodes: 19_990, size: 'large' }, [19_990, 20_990]],
  ['planar', { minNodes: 19_990, size: 'large', method: 'recursive' }, [19_990, 20_000]],
  ['planar', { terminals: 19_990 }, [19_990, 20_000]],
  ['c-net', { minNodes: 15_000, size: 'xlarge' }, [15_000, 20_000]],
  ['cubic', { minNodes: 19_999 }, [20_000, 20_000]],
  ['non-planar', { minNodes: 20_000 }, [20_000, 20_000]],
  ['map', { connectivity: 2, size: 'xlarge' }, [1, 1000]],
  ['planar', { minNodes: 19_990, maxNodes: 20_013 }, [19_990, 20_013]],
  ['planar', { minNodes: 20_001 }, [20_001, 20_024]],
  ['planar', { minNodes: 999_990 }, [999_990, 1_000_000]],
  ['tree', { minNodes: 19_999, degrees: [1, 6] }, [20_002, 20_022]],
  ['map', { connectivity: 2, minEdges: 1001 }, [1001, 1024]],
])('%s with %j draws sizes from %j', (family, constraints, range) => {
  const { sizes } = new Plan(familyNamed(family), constraints);
  expect([sizes.min, sizes.max]).toEqual(range);
});

test.each([
  [{ nodes: 30_000 }, 'sample'],
  [{ minNodes: 99_002, maxNodes: 100_000 }, 'sample'],
  [{ minNodes: 99_000, maxNodes: 100_000 }, 'sampleWithin'],
  // Only the odd counts at its ends make this range 1% wide.
  [{ minNodes: 98_999, maxNodes: 99_999, degrees: [1, 3] }, 'sampleWithin'],
])('trees with %j come from %s', (constraints, method) => {
  const plan = new Plan(familyNamed('tree'), constraints);
  const sampler = jest.spyOn(plan.variant, method).mockReturnValue({ order: 0, ends: new Int32Array(0) });
  plan.sample(plan.sizes.max, new Random('method'));
  expect(sampler).toHaveBeenCalledTimes(1);
});

// The digests pin the tails, on which these seeds depend.
test.each([
  ['planar', {}, '849111479a8dde41'],
  ['c-net', {}, 'e9ca7eb914bca259'],
  ['series-parallel', { connectivity: 2 }, 'e407301f470c57f7'],
  ['cubic', { connectivity: 0 }, '63325c88e1b8a7dd'],
  ['outerplanar', { labeled: false }, 'ee6000685b718ca4'],
  ['tree', { degrees: [1, 3] }, 'db2e9dd4413b47e9'],
])('%s with %j has an exact size past its full tables', (family, own, pinned) => {
  const shape = familyNamed(family).variant(own).sample(20_002, new Random('tails'));
  expect(shape.order).toBe(20_002);
  expect(familyNamed(family).variant(own).contains(shape)).toBe(true);
  expect(createHash('sha256').update(shape.ends.join()).digest('hex').slice(0, 16)).toBe(pinned);
});

test('trees with a degree above 6 say what goes further', () => {
  const degrees = [1, 2, 7];
  expect(() => tree({ nodes: 20_001, degrees })).toThrow(
    /an exact count reaches 20000 nodes.*such as \{ minNodes: 18000, maxNodes: 20001 \}\. With no degree above 6/,
  );
  expect(() => sampleEdges('tree', { nodes: 20_001, degrees, method: 'recursive', seed: 1 })).toThrow(
    /at most 20000 nodes\. A range with method: 'auto' reaches 1000000\. With no degree above 6/,
  );
});
