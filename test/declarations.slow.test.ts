import { join } from 'node:path';
import ts from 'typescript';

const root = join(__dirname, '..');
const entries = ['index', 'matchers', 'node'].map((name) => [name, join(root, 'src', `${name}.ts`)]);
const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
const program = ts.createProgram(
  entries.map(([, file]) => file),
  options,
);
const checker = program.getTypeChecker();

const flags = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;
const print = (type, more = 0) => checker.typeToString(type, undefined, flags | more);

function exportsOf(file: string) {
  const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
  return symbols
    .map(
      (symbol) =>
        [
          symbol.name,
          symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
        ] as const,
    )
    .sort(([a], [b]) => (a < b ? -1 : 1));
}

/** A value with its type, or a type with its members spelled out. */
function declarationOf(name: string, symbol: ts.Symbol) {
  if (symbol.flags & ts.SymbolFlags.Value) return `${name}: ${print(checker.getTypeOfSymbol(symbol))}`;
  const type = checker.getDeclaredTypeOfSymbol(symbol);
  const members = type.getProperties();
  const isOurs = (member) =>
    member.declarations?.every((node) => !node.getSourceFile().fileName.includes('node_modules'));
  if (type.isUnion() || members.length === 0 || !members.every(isOurs)) {
    return `type ${name} = ${print(type, ts.TypeFormatFlags.InTypeAlias)}`;
  }
  const lines = members.map((member) => {
    const optional = member.flags & ts.SymbolFlags.Optional ? '?' : '';
    const own = checker.getTypeOfSymbol(member);
    return `  ${member.name}${optional}: ${print(optional ? checker.getNonNullableType(own) : own)}`;
  });
  return [`type ${name}`, ...lines.sort()].join('\n');
}

describe.each(entries)('the entry %s', (_name, file) => {
  // Users' programs rely on these. Update the snapshot for additions only.
  test('keeps its declarations', () => {
    expect(
      exportsOf(file)
        .map(([name, symbol]) => declarationOf(name, symbol))
        .join('\n'),
    ).toMatchSnapshot();
  });

  test('documents every export', () => {
    const bare = exportsOf(file).filter(([, symbol]) => symbol.getDocumentationComment(checker).length === 0);
    expect(bare.map(([name]) => name)).toEqual([]);
  });
});
