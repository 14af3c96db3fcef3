// The mechanical edits of a function's source, each of which may seed a fault.
import ts from 'typescript';

const SWAPS = {
  '<': ['<=', '>'],
  '<=': ['<'],
  '>': ['>=', '<'],
  '>=': ['>'],
  '===': ['<=', '>='],
  '!==': ['<', '>'],
  '+': ['-'],
  '-': ['+'],
  '+=': ['='],
  '-=': ['+='],
  '*=': ['='],
  '&&': ['||'],
  '||': ['&&'],
};

/** Names that are easily mistaken for each other. */
const LOOKALIKES = [
  ['min', 'max'],
  ['push', 'unshift'],
  ['left', 'right'],
  ['low', 'high'],
  ['low', 'low2'],
  ['low', 'time'],
  ['leftOf', 'rightOf'],
  ['u', 'v'],
  ['v', 'w'],
  ['a', 'b'],
  ['i', 'j'],
  ['e', 'edge'],
  ['first', 'second'],
  ['own', 'other'],
  ['previous', 'last'],
  ['pair', 'merged'],
];

export const parse = (source) => ts.createSourceFile('algorithm.js', source, ts.ScriptTarget.Latest, true);

export function walk(node, visit) {
  visit(node);
  node.forEachChild((child) => walk(child, visit));
}

/** Pairs of a part of the syntax tree and the text that replaces it. */
function* replacementsAt(node) {
  const text = node.getText();
  if (ts.isBinaryExpression(node)) {
    const operator = node.operatorToken.getText();
    for (const other of SWAPS[operator] ?? []) yield [node.operatorToken, other];
    if (['&&', '||', '+', '-'].includes(operator))
      yield* [node.left, node.right].map((part) => [node, part.getText()]);
  }
  if (ts.isNumericLiteral(node)) yield* [1, -1].map((step) => [node, `(${Number(text) + step})`]);
  if (ts.isIfStatement(node)) yield* ['true', 'false'].map((value) => [node.expression, value]);
  if (ts.isWhileStatement(node)) yield [node.getFirstToken(), 'if'];
  if (ts.isExpressionStatement(node)) yield [node, ';'];
  if (ts.isBreakStatement(node)) yield [node, 'continue;'];
  if (ts.isContinueStatement(node)) yield [node, 'break;'];
  if (ts.isCallExpression(node) && /^Math\.m/.test(text))
    yield* node.arguments.map((part) => [node, part.getText()]);
  if (ts.isElementAccessExpression(node)) yield [node, node.argumentExpression.getText()];
  if (ts.isIdentifier(node)) {
    for (const pair of LOOKALIKES) if (pair.includes(text)) yield [node, pair[1 - pair.indexOf(text)]];
  }
}

/** Each edit says where it starts in the source, what stands there, and what takes its place. */
export function editsOf(source) {
  const edits = [];
  walk(parse(source), (node) => {
    for (const [part, to] of replacementsAt(node))
      edits.push({ at: part.getStart(), from: part.getText(), to });
  });
  return edits;
}

export function edited(source, { at, from, to }) {
  if (!source.startsWith(from, at))
    throw new Error('An algorithm has changed. Run node bench/faults/select.js.');
  return source.slice(0, at) + to + source.slice(at + from.length);
}
