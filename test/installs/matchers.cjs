/** Declares the tests of the matchers, for a runner whose `expect` can be extended. */
module.exports = function declareMatcherChecks(test, expect, { graphOf, sample }, matchers) {
  expect.extend(matchers);
  const [planar, tangled] = ['cubic', 'non-planar'].map((family) => sample(family, { seed: 1 }));

  test('the matchers work', () => {
    expect(planar).toBePlanar();
    expect(() => expect(tangled).toBePlanar()).toThrow(/K5|K3,3/);
    expect(() => expect(1).not.toBePlanar()).toThrow('expected a graphology graph');
  });

  test('the matchers work inside a value, where what is no graph fits neither way', () => {
    expect([planar, tangled]).toEqual([expect.toBePlanar(), expect.not.toBePlanar()]);
    expect([1, tangled, planar]).toContainEqual(expect.toEqualGraph(planar));
    expect([1, tangled]).not.toContainEqual(expect.toBePlanar());
    expect([1, planar]).not.toContainEqual(expect.not.toBePlanar());
  });

  test('toEqualGraph agrees with toEqual on every attribute value', () => {
    class Angle {
      constructor(degrees) {
        this.degrees = degrees;
      }
    }
    expect.addEqualityTesters([
      (a, b) => (a instanceof Angle && b instanceof Angle ? (a.degrees - b.degrees) % 360 === 0 : undefined),
    ]);
    const makeValues = () => [
      ...[undefined, null, 0, -0, NaN, 1, 1n, '1', [], [undefined], {}, { a: undefined }, /a/, /b/],
      ...[1, 2].flatMap((n) => [new Set([n]), new Map([[0, n]]), new Date(n), Uint8Array.of(n)]),
      ...[1, 2].flatMap((n) => [[{ deep: new Set([n]) }], new Error(`${n}`), Uint8Array.of(n).buffer]),
      ...[new Set([1, 2]), new Set([2, 1]), expect.any(Number), expect.anything()],
      ...[0, 90, 360].flatMap((degrees) => [new Angle(degrees), new Set([new Angle(degrees)])]),
    ];
    const passes = (assertion) => {
      try {
        assertion();
        return true;
      } catch {
        return false;
      }
    };
    const places = [
      (value) => graphOf(2, [[0, 1]]).setEdgeAttribute('e0', 'value', value),
      (value) => graphOf(1).setNodeAttribute('0', 'value', value),
      (value) => graphOf(0).setAttribute('value', value),
    ];
    makeValues().forEach((a, row) => {
      const others = makeValues();
      const wanted = others.map((b) => passes(() => expect({ value: a }).toEqual({ value: b })));
      for (const place of places) {
        const verdicts = others.map((b) => passes(() => expect(place(a)).toEqualGraph(place(b))));
        expect({ row, verdicts }).toEqual({ row, verdicts: wanted });
      }
    });
    expect(places[0](new Angle(0))).toEqualGraph(places[0](new Angle(360)));
    expect(places[0](new Set([1]))).not.toEqualGraph(places[0](new Set([2])));
  });
};
