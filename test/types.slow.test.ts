import { join } from 'node:path';
import ts from 'typescript';

const root = join(__dirname, '..');

test('the constraints show in the types of the graphs, under noUncheckedIndexedAccess', () => {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const file = join(root, 'test/fixtures/types/constraints.ts');
  const program = ts.createProgram([file, join(root, 'src/random/tychei.d.ts')], {
    ...options,
    noUncheckedIndexedAccess: true,
  });
  const faults = ts
    .getPreEmitDiagnostics(program, program.getSourceFile(file))
    .map(({ file, start, messageText }) => {
      const line = file?.getLineAndCharacterOfPosition(start).line + 1;
      return `line ${line}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
    });
  expect(faults).toEqual([]);
});
