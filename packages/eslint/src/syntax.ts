// The parts of ESLint's interface that the rules use. They are declared here so that no type of ESLint's is required.
import type * as ts from 'typescript';

type Children = 'arguments' | 'params' | 'properties' | 'expressions' | 'specifiers';
type Child = 'object' | 'property' | 'callee' | 'key' | 'value' | 'left' | 'right' | 'expression' | 'argument';
type OtherChild = 'body' | 'consequent' | 'alternate' | 'source' | 'local';
type OptionalChild = 'id' | 'init' | 'superClass' | 'imported' | 'typeAnnotation' | 'typeName' | 'moduleReference';

/** Every kind of node in one shape. A field means something only after `type` has been tested. */
export interface Node
  extends Record<Child | OtherChild, Node>, Record<Children, Node[]>, Partial<Record<OptionalChild, Node>> {
  readonly type: string;
  readonly parent: Node;
  readonly name: string;
  readonly kind?: string;
  readonly importKind?: string;
  readonly operator?: string;
  readonly computed?: boolean;
  readonly static?: boolean;
  readonly elements: (Node | null)[];
  readonly decorators?: Node[];
  readonly range: [number, number];
}

export interface Variable {
  readonly name: string;
  readonly defs: { readonly type: string; readonly node: Node; readonly name: Node }[];
  readonly references: { readonly identifier: Node; readonly init?: boolean; isWrite(): boolean }[];
}

interface Scope {
  readonly set: Map<string, Variable>;
  readonly upper: Scope | null;
}

interface TypeServices {
  readonly program: ts.Program | null;
  readonly esTreeNodeToTSNodeMap: { get(node: Node): ts.Node };
}

export interface Source {
  readonly ast: Node;
  readonly text: string;
  readonly visitorKeys: Record<string, readonly string[] | undefined>;
  readonly parserServices?: Partial<TypeServices>;
  getScope(node: Node): Scope;
  getDeclaredVariables(node: Node): Variable[];
  getText(node: Node): string;
}

export interface Fixer {
  insertTextBefore(node: Node, text: string): object;
}

export interface Context {
  readonly sourceCode: Source;
  report(problem: { node: Node; messageId: string; data?: Record<string, string>; fix?(fixer: Fixer): object[] }): void;
}

const TRANSPARENT = /^(ChainExpression|TS(As|NonNull|Satisfies|Instantiation)Expression|TSTypeAssertion)$/;

/** The expression without the wrappers that leave its value as it is. */
export function bare(node: Node): Node {
  return TRANSPARENT.test(node.type) ? bare(node.expression) : node;
}

export function wrapped(node: Node): Node {
  return TRANSPARENT.test(node.parent.type) ? wrapped(node.parent) : node;
}

export function isFunction(node: Node): boolean {
  return /^(ArrowFunctionExpression|Function(Expression|Declaration))$/.test(node.type);
}

export function isClass(node: Node): boolean {
  return node.type === 'ClassDeclaration' || node.type === 'ClassExpression';
}

export function literalOf(node: Node | undefined): unknown {
  return node?.type === 'Literal' ? node.value : undefined;
}

/** The name of a property, of a class member or of the member that an expression reads, if it is written out. */
export function keyOf(node: Node): string | undefined {
  const key: Node | undefined = node.type === 'MemberExpression' ? node.property : node.key;
  if (key?.type === 'Literal') return String(key.value);
  if (key === undefined || node.computed) return undefined;
  return key.type === 'PrivateIdentifier' ? `#${key.name}` : key.name;
}

/** The statements of a program, or the members of a class body. */
export function listOf(node: Node): Node[] {
  return node.body as unknown as Node[];
}

/** The node and all that it contains. */
export function within(source: Source, node: Node): Node[] {
  const fields = node as unknown as Record<string, Node | (Node | null)[] | null | undefined>;
  const children = (source.visitorKeys[node.type] ?? []).flatMap((key) => fields[key] ?? []);
  return [node, ...children.flatMap((child) => (child ? within(source, child) : []))];
}

export function closest(node: Node, test: (node: Node) => boolean): Node | undefined {
  for (let outer = node.parent; outer; outer = outer.parent) if (test(outer)) return outer;
  return undefined;
}

export function returnedBy(source: Source, fn: Node): Node[] {
  if (fn.body.type !== 'BlockStatement') return [fn.body];
  return within(source, fn.body)
    .filter((node) => node.type === 'ReturnStatement' && node.argument && closest(node, isFunction) === fn)
    .map((node) => node.argument);
}
