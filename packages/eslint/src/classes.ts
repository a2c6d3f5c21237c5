// Reads what Proviso declares on a class and its ancestors: from this file's syntax, and beyond it from types.
import type * as ts from 'typescript';
import { definitionOf, isLazy, provisoCall, resolve, type ProvisoCall } from './bindings';
import { bare, isClass, keyOf, listOf, wrapped, type Node, type Source } from './syntax';
import { typed, typedExport } from './type-information';

export interface Ancestor {
  readonly name: string;
  /** Whether Proviso checks the overrides in its subclasses without a decorator. */
  readonly binds: boolean;
  /** The members that have a contract, as `slot` names them. */
  readonly contracted: string[];
}

const ON_CLASSES = /^(contract|invariant|fulfills)$/;

const OWN_MODULE = /^([.~#/]|@\/|proviso\/)/;

function slot(isStatic: boolean | undefined, key: string | undefined): string {
  return `${isStatic ? 'static' : 'instance'} ${key}`;
}

export function slotOf(source: Source, member: Node): string {
  return slot(member.static, keyOf(member) ?? `[${source.getText(member.key)}]`);
}

export function decoratorsOf(source: Source, node: Node): ProvisoCall[] {
  return (node.decorators ?? []).flatMap(({ expression }) => provisoCall(source, expression) ?? []);
}

/** A decorator of the user's own may wrap Proviso's, or use `guardMethods`. One from another package is taken not to. */
export function hasOwnDecorator(source: Source, node: Node): boolean {
  return (node.decorators ?? []).some(({ expression }) => {
    if (provisoCall(source, expression)) return false;
    let root = bare(expression);
    while (root.callee ?? root.object) root = bare(root.callee ?? root.object);
    const definition = definitionOf(source, root);
    return definition?.type !== 'ImportBinding' || OWN_MODULE.test(String(definition.node.parent.source?.value));
  });
}

/** The decorators of a class, and the calls such as `invariant(rules)(Class)` that take it over. */
export function declarationsOn(source: Source, node: Node): ProvisoCall[] {
  // A declaration has two variables of its name. The first is the one outside the class.
  const [named] = node.type === 'ClassDeclaration' ? source.getDeclaredVariables(node) : [];
  const calls = decoratorsOf(source, node);
  for (const use of [node, ...(named?.references.map(({ identifier }) => identifier) ?? [])]) {
    let argument = wrapped(use);
    while (argument.parent.type === 'CallExpression' && argument.parent.arguments[0] === argument) {
      const call = provisoCall(source, argument.parent.callee);
      // Called as a function, `fulfills` makes a subclass and leaves the class as it is.
      if (call === undefined || call.name === 'fulfills') break;
      calls.push(call);
      argument = wrapped(argument.parent);
    }
  }
  return calls.filter(({ name }) => ON_CLASSES.test(name));
}

function typedCalls(checker: ts.TypeChecker, node: ts.Node): { name?: string; call: ts.CallExpression }[] {
  const { modifiers = [] } = node as { modifiers?: readonly Partial<ts.Decorator>[] };
  return modifiers.flatMap(({ expression }) => {
    if (expression === undefined) return [];
    const held = checker.getSymbolAtLocation(expression)?.valueDeclaration as ts.VariableDeclaration | undefined;
    const call = (held?.initializer ?? expression) as ts.CallExpression;
    return call.arguments ? [{ name: typedExport(checker, call.expression), call }] : [];
  });
}

function hasTypedOwnDecorator(checker: ts.TypeChecker, node: ts.Node): boolean {
  const { modifiers = [] } = node as { modifiers?: readonly Partial<ts.Decorator>[] };
  return modifiers.some(({ expression }) => {
    if (expression === undefined) return false;
    const call = expression as ts.CallExpression;
    const callee = call.arguments ? call.expression : call;
    if (typedExport(checker, callee) !== undefined) return false;
    const file = checker.getTypeAtLocation(callee).getSymbol()?.declarations?.[0]?.getSourceFile().fileName ?? '';
    return !file.includes('/node_modules/') || file.includes('/proviso/');
  });
}

function typedAncestors(checker: ts.TypeChecker, base: ts.Node, depth: number): Ancestor[] | undefined {
  const named = checker.getSymbolAtLocation(base);
  const node = checker.getTypeAtLocation(base).getSymbol()?.valueDeclaration as ts.ClassDeclaration | undefined;
  // A class that has been through a function, or that is known by its declaration file, may bind its subclasses.
  if (!named || !node?.members || node.getSourceFile().isDeclarationFile || depth > 50) return undefined;
  const target = named.declarations?.includes(node)
    ? named
    : named.valueDeclaration
      ? undefined
      : checker.getAliasedSymbol(named);
  if (target?.valueDeclaration !== node) return undefined;
  const parent = node.heritageClauses?.find((clause) => clause.getText().startsWith('extends'))?.types[0]?.expression;
  const above = parent ? typedAncestors(checker, parent, depth + 1) : [];
  const binds =
    hasTypedOwnDecorator(checker, node) ||
    typedCalls(checker, node).some(
      ({ name = '', call }) => ON_CLASSES.test(name) && !/\blazy: true\b/.test(call.arguments[1]?.getText() ?? ''),
    );
  const contracted = node.members
    .filter((member) => typedCalls(checker, member).some(({ name, call }) => name === 'contract' && call.arguments[0]))
    .map((member) => {
      const isStatic = (member as ts.MethodDeclaration).modifiers?.some((word) => word.getText() === 'static');
      return slot(isStatic, (member.name as Partial<ts.Identifier>).text ?? member.name?.getText());
    });
  return above && [{ name: node.name?.text ?? 'the parent', binds, contracted }, ...above];
}

/** Nearest first. Undefined if one of them cannot be read, since that one may bind all below it. */
export function ancestorsOf(source: Source, node: Node, depth = 0): Ancestor[] | undefined {
  if (!node.superClass) return [];
  const parent = resolve(source, node.superClass);
  if (!isClass(parent) || depth > 50) {
    const known = typed(source, node.superClass);
    return known && typedAncestors(known.checker, known.node, 0);
  }
  const above = ancestorsOf(source, parent, depth + 1);
  const binds =
    hasOwnDecorator(source, parent) || declarationsOn(source, parent).some((call) => isLazy(source, call) !== true);
  const contracted = listOf(parent.body)
    .filter((member) => decoratorsOf(source, member).some(({ name, args }) => name === 'contract' && args.length > 0))
    .map((member) => slotOf(source, member));
  return above && [{ name: parent.id?.name ?? 'the parent', binds, contracted }, ...above];
}
