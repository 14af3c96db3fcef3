/** Declares the test of the matchers, for a runner whose `expect` can be extended. */
module.exports = function declareMatcherCheck(test, expect, { sample }, matchers) {
  test('the matchers work', () => {
    expect.extend(matchers);
    expect(sample('cubic', { seed: 1 })).toBePlanar();
    expect(() => expect(sample('non-planar', { seed: 1 })).toBePlanar()).toThrow(/K5|K3,3/);
  });
};
