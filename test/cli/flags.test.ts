import { readArguments } from '../../src/cli/flags.js';

describe('an option with a spelling of its own', () => {
  const span = {
    expected: 'a pair',
    accepts: (value) => Array.isArray(value) && value[0] <= value[1],
    text: {
      expected: 'a range such as 1..9',
      read: (text) => /^(.+)\.\.(.+)$/.exec(text)?.slice(1).map(Number),
    },
  };

  test.each(['--span -5..5', '--span=-5..5'])('reads %s', (args) => {
    expect(readArguments(args.split(' '), { span }).given).toEqual({ span: [-5, 5] });
  });

  test.each([
    ['--span', '--span needs a value: a range such as 1..9.'],
    ['--span 1,9', "--span must be a range such as 1..9, but is '1,9'."],
    ['--span 9..1', "--span must be a range such as 1..9, but is '9..1'."],
  ])('refuses %s in that spelling', (args, message) => {
    expect(() => readArguments(args.split(' '), { span })).toThrow(message);
  });
});
