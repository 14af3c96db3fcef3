import * as fc from 'fast-check';
import { graphOf } from 'fast-check-planar';
import { regressions } from 'fast-check-planar/node';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  failOn,
  failureOf,
  lineFor,
  linesIn,
  newFile,
  savedIn,
  watchWarnings,
} from '../support/regressions.js';

const warnings = watchWarnings();

test.each([
  ['<<<<<<< HEAD', 'merge conflict'],
  ['=======', 'merge conflict'],
  ['{"format":2,"anything":1}', 'format 2, and this release reads format 1. Upgrade'],
  ['{"format":1,"arguments":[1', 'not one whole JSON value'],
  ['[1]', 'expected {"format":1'],
  ['{"format":"1","arguments":[1]}', 'expected {"format":1'],
  ['{"format":1,"arguments":5}', 'must be a list or an object'],
  ['{"format":1,"arguments":[{"$url":"x"}]}', "'$url' is no tag"],
  ['{"format":1,"arguments":[{"$bigint":"1.5"}]}', "$bigint cannot hold '1.5'"],
  ['{"format":1,"arguments":[{"$date":"01/02/2024"}]}', '$date cannot hold'],
  ['{"format":1,"arguments":[{"$date":"2024-02-30T00:00Z"}]}', '$date cannot hold'],
  ['{"format":1,"arguments":[{"$date":"2024-02-01T00:00"}]}', '$date cannot hold'],
  ['{"format":1,"arguments":[{"$bigint":"1","note":""}]}', 'is not alone in its object'],
  ['{"format":1,"arguments":[{"$typedArray":["Uint8Array",[256]]}]}', '$typedArray cannot hold'],
  ['{"format":1,"arguments":[{"$graph":{"nodes":1,"edges":[[0,1]]}}]}', 'which is no node'],
  ['{"format":1,"arguments":[{"$graph":{"nodes":1e9}}]}', 'nodes must be a count'],
  ['{"format":1,"arguments":[{"$graph":{"nodes":["__proto__"]}}]}', 'cannot hold a node'],
])('%s is reported with file and line, and left alone', (line, cause) => {
  const file = newFile();
  const early = regressions(file);
  const contents = `${lineFor(1)}\n${line}\n${lineFor(2)}`;
  writeFileSync(file, contents);

  expect(() => regressions(file)).toThrow(`regressions: ${file}, line 3: `);
  expect(() => regressions(file)).toThrow(cause);
  const { message } = failureOf(
    fc.property(fc.nat(), () => false),
    early,
  );
  expect(message).toMatch(/^Property failed[^]*not saved.*line 3/);
  expect(readFileSync(file, 'utf8')).toBe(contents);
});

test('a write that stops at any byte loses no other case, before or after it', () => {
  const line = lineFor({ text: '"}\\' }, [1]);
  for (let length = 1; length < line.length - 1; length++) {
    const contents = lineFor(1, 1) + line.slice(0, length);
    const file = newFile(contents);
    failOn(file, 2, 2);
    expect(savedIn(file)).toEqual([
      [1, 1],
      [2, 2],
    ]);
    expect(readFileSync(file, 'utf8').startsWith(contents)).toBe(true);
    expect(warnings.splice(0)).toEqual(
      Array(2).fill(expect.stringContaining(`${file}, line 2: an interrupted`)),
    );
  }
});

test('a last line that is damaged in another way is an error', () => {
  expect(() => regressions(newFile('{"format":1,"arguments":[1,]}'))).toThrow(
    'line 1: this is not one whole',
  );
});

test.each([
  ['without its last line break', (text) => text.trimEnd()],
  ['with CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['with a byte-order mark', (text) => `\ufeff${text}`],
  ['as UTF-16LE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['as UTF-16BE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ['as Windows-1252', (text) => Buffer.from(text, 'latin1')],
  ['with spaces, empty lines and notes', (text) => `\n ${text.replaceAll('}', ', "note": "x" } \n')}`],
  ['with each line twice', (text) => text + text],
])('a file saved %s is read, and grows', (_, resave) => {
  const file = newFile(resave(lineFor('é') + lineFor('b')));
  failOn(file, 'é');
  failOn(file, 'ü');
  expect(savedIn(file)).toEqual([['é'], ['b'], ['ü']]);
});

test('a date may be in any time zone', () => {
  const file = newFile(lineFor({ $date: '1970-01-01 05:30:01+05:30' }));
  expect(savedIn(file)).toEqual([[new Date(1000)]]);
});

test('a place that cannot be written leaves the failure as it is', () => {
  // A file in place of the folder stops the superuser too.
  const { message } = failOn(join(newFile(''), 'cuts.jsonl'), graphOf(1));
  expect(message).toMatch(/^Property failed after 1 tests[^]*not saved[^]*No picture/);
});

test('a graph too large to draw is saved all the same', () => {
  expect(failOn(newFile(), graphOf(501)).message).toMatch(/Saved: .*line 1\nNo picture: svg is limited/);
});

test('missing folders are made, and a URL names a file', () => {
  const file = join(newFile(), 'deep', 'cuts.jsonl');
  failOn(pathToFileURL(file), 1);
  expect(linesIn(file)).toEqual(['{"format":1,"arguments":[1]}']);
});

test("a dead process's lock is taken over", () => {
  const file = newFile();
  writeFileSync(`${file}.lock`, '');
  failOn(file, 1);
  expect([savedIn(file), existsSync(`${file}.lock`)]).toEqual([[[1]], false]);
});

test('bad arguments are refused', () => {
  expect(() => regressions('')).toThrow('regressions: file must be a path');
  expect(() => regressions({ numRuns: 5 })).toThrow('regressions: file must be a path');
  expect(() => regressions(newFile(), 500)).toThrow('regressions: parameters must be an object');
  expect(() => regressions(dirname(newFile()))).toThrow('cannot be read');
});
