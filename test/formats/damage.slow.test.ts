import * as fc from 'fast-check';
import { parse, sample, serialize } from 'fast-check-planar';
import { wheelFiles } from '../support/sample-files.js';

const files = wheelFiles(5);
const formatOf = (name) => name.split(' ')[0];
const degreesOf = (graph) => graph.mapNodes((node) => graph.degree(node)).sort();
const WHEEL = [[3, 3, 3, 3, 3, 5]];

describe.each(Object.entries(files))('%s', (name, text) => {
  test('is detected, and read by name', () => {
    expect([parse(text), parse(text, formatOf(name))].map((graphs) => graphs.map(degreesOf))).toEqual([
      WHEEL,
      WHEEL,
    ]);
  });

  test.each([
    ['a byte-order mark', Buffer.from(`\ufeff${text}`)],
    ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['CRLF', text.replaceAll('\n', '\r\n')],
    ['CR', text.replaceAll('\n', '\r')],
    ['empty rows', `\n${text.replaceAll('\n', '\n\n')}`],
    ['spaces at the ends of lines', text.replaceAll('\n', ' \n')],
  ])('is the same with %s', (_how, data) => {
    expect(parse(data).map(degreesOf)).toEqual(WHEEL);
  });

  test.each([
    ['capitals', text.toUpperCase()],
    ...['\t', ',', ';'].map((mark) => [
      JSON.stringify(mark),
      text.replace(/^[^#%].*/gm, (line) => line.replaceAll(' ', mark)),
    ]),
    ...['Wheel', 'My graph', 'Graph 1', 'A wheel, as of 5 May', 'Title: wheel'].map((title) => [
      `the title ${title}`,
      `${title}\n${text}`,
    ]),
  ])('is the same with %s, or refused', (_how, data) => {
    let graphs;
    try {
      graphs = parse(data);
    } catch (error) {
      return expect(error.message).toMatch(/^parse: line \d+: /);
    }
    expect(graphs.map(degreesOf)).toEqual(WHEEL);
  });
});

const nauty = ['graph6', 'sparse6', 'planar_code'].map((format) => [
  format,
  serialize(sample('planar', { nodes: 6, seed: 1 }), format),
]);

test.each([...Object.entries(files), ...nauty])('damaged %s gives graphs or our own error', (name, file) => {
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('\0\n"\',;:#{}[]()<>-019 ')));
  const splices = fc.array(fc.tuple(fc.nat(), fc.nat(3), fc.array(byte, { maxLength: 3 })), { maxLength: 4 });
  const outcomes = { read: 0, refused: 0 };
  fc.assert(
    fc.property(splices, fc.constantFrom(undefined, formatOf(name)), (edits, format) => {
      const bytes = [...Buffer.from(file)];
      for (const [place, cut, added] of edits) bytes.splice(place % (bytes.length + 1), cut, ...added);
      try {
        for (const graph of parse(Uint8Array.from(bytes), format)) graph.export();
        outcomes.read++;
      } catch (error) {
        if (!/^parse: .*$/.test(error.message)) throw error;
        outcomes.refused++;
      }
    }),
    { numRuns: 300 },
  );
  expect(Math.min(outcomes.read, outcomes.refused)).toBeGreaterThan(20);
});
