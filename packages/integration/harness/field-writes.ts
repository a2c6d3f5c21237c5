import { join, relative, sep } from 'node:path';
import ts from 'typescript';
import { checkout } from './checkout';
import { librarySource } from './import-graph';

export interface FieldWrite {
  /** The class or the interface that declares the field. */
  readonly record: string;
  readonly field: string;
  /** A path such as `objects/fields.ts`. */
  readonly file: string;
}

/** What the node assigns to, counts up or down, or deletes. */
function targetsOf(node: ts.Node): ts.Node[] {
  const { FirstAssignment, LastAssignment, PlusPlusToken, MinusMinusToken } = ts.SyntaxKind;
  if (ts.isDeleteExpression(node)) return [node.expression];
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node))
    return node.operator === PlusPlusToken || node.operator === MinusMinusToken ? [node.operand] : [];
  if (!ts.isBinaryExpression(node)) return [];
  const { left, operatorToken } = node;
  if (operatorToken.kind < FirstAssignment || operatorToken.kind > LastAssignment) return [];
  return ts.isArrayLiteralExpression(left) ? [...left.elements] : [left];
}

/** Each place in `core` that changes a field of one of its records, outside the constructor of that record. */
export function fieldWrites(): FieldWrite[] {
  const core = join(checkout, 'packages/core/src');
  const { fileNames, options } = librarySource();
  const inCore = (file: string): boolean => !relative(core, file).startsWith('..');
  const program = ts.createProgram(fileNames.filter(inCore), options);
  const checker = program.getTypeChecker();

  function fieldsChangedBy(node: ts.Node): (ts.Symbol | undefined)[] {
    if (ts.isCallExpression(node) && node.expression.getText() === 'Object.assign') {
      const [target, ...sources] = node.arguments.map((argument) => checker.getTypeAtLocation(argument));
      return sources.flatMap((source) => source.getProperties()).map(({ name }) => target!.getProperty(name));
    }
    return targetsOf(node).map((target) => {
      // An element of a list belongs to the field that holds the list.
      while (ts.isElementAccessExpression(target) || ts.isNonNullExpression(target)) target = target.expression;
      const initializes = target.getText().startsWith('this.') && ts.findAncestor(node, ts.isConstructorDeclaration);
      return ts.isPropertyAccessExpression(target) && !initializes ? checker.getSymbolAtLocation(target) : undefined;
    });
  }

  const writes: FieldWrite[] = [];
  function visit(node: ts.Node): void {
    for (const field of fieldsChangedBy(node)) {
      const declaration = field?.declarations?.[0];
      const record = ts.findAncestor(declaration, (at) => ts.isClassDeclaration(at) || ts.isInterfaceDeclaration(at));
      if (!record || !inCore(record.getSourceFile().fileName)) continue;
      const file = relative(core, node.getSourceFile().fileName).replaceAll(sep, '/');
      writes.push({ record: record.name!.text, field: field!.name, file });
    }
    node.forEachChild(visit);
  }
  for (const file of program.getRootFileNames()) visit(program.getSourceFile(file)!);
  return writes;
}
