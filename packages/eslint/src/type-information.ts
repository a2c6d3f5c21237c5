// What TypeScript knows, when the parser offers it. The compiler is reached through the parser, and never imported.
import type * as ts from 'typescript';
import type { Node, Source } from './syntax';

export interface Typed {
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
  readonly node: ts.Node;
}

// Values of the compiler's flags, which are the same in every version that typescript-eslint supports.
const ANY_OR_UNKNOWN = 1 | 2;
const GET_ACCESSOR = 32768;
const ALIAS = 2097152;

export function typed(source: Source, node: Node): Typed | undefined {
  const { program, esTreeNodeToTSNodeMap: nodes } = source.parserServices ?? {};
  return program && nodes ? { program, checker: program.getTypeChecker(), node: nodes.get(node) } : undefined;
}

export function typeOf(source: Source, node: Node): ts.Type | undefined {
  const known = typed(source, node);
  const type = known?.checker.getTypeAtLocation(known.node);
  return type === undefined || type.flags & ANY_OR_UNKNOWN ? undefined : type.getNonNullableType();
}

export function isTypedGetter(source: Source, member: Node): boolean {
  const known = typed(source, member.property);
  return ((known?.checker.getSymbolAtLocation(known.node)?.flags ?? 0) & GET_ACCESSOR) !== 0;
}

function moduleOf(declaration: ts.Node | undefined): string | undefined {
  if (declaration === undefined) return undefined;
  const { moduleSpecifier } = declaration as { moduleSpecifier?: ts.StringLiteral };
  return moduleSpecifier?.text ?? moduleOf(declaration.parent);
}

export function isProviso(specifier: unknown): boolean {
  return specifier === 'proviso' || specifier === 'proviso/verified';
}

/** The export of Proviso's that an expression means, through any chain of imports and re-exports. */
export function typedExport(checker: ts.TypeChecker, node: ts.Node): string | undefined {
  const { expression, name } = node as Partial<ts.PropertyAccessExpression>;
  if (expression && name) {
    const namespace = checker.getSymbolAtLocation(expression)?.declarations?.[0];
    if (isProviso(moduleOf(namespace))) return name.text;
  }
  let symbol = checker.getSymbolAtLocation(name ?? node);
  const seen = new Set<ts.Symbol>();
  while (symbol !== undefined && !seen.has(symbol)) {
    seen.add(symbol);
    const declaration = symbol.declarations?.[0];
    if (isProviso(moduleOf(declaration))) return (declaration as ts.ImportSpecifier).propertyName?.text ?? symbol.name;
    // `export *` leaves no step that names the module.
    if (declaration?.getSourceFile().fileName.includes('/proviso/dist/types/') && symbol.flags & ALIAS)
      return symbol.name;
    symbol = symbol.flags & ALIAS ? checker.getImmediateAliasedSymbol(symbol) : undefined;
  }
  return undefined;
}
