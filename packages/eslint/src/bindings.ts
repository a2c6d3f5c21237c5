// Follows a name to what it stands for.
import { bare, keyOf, literalOf, type Node, type Source, type Variable } from './syntax';
import { isProviso, typed, typedExport } from './type-information';

export function variableOf(source: Source, node: Node, name = node.name): Variable | undefined {
  for (let scope: ReturnType<Source['getScope']> | null = source.getScope(node); scope; scope = scope.upper) {
    const variable = scope.set.get(name);
    if (variable) return variable;
  }
  return undefined;
}

/** Where a name gets its value, unless it is given another later. */
export function definitionOf(source: Source, node: Node): Variable['defs'][number] | undefined {
  const variable = node.type === 'Identifier' ? variableOf(source, node) : undefined;
  if (variable?.references.some((reference) => reference.isWrite() && !reference.init)) return undefined;
  return variable?.defs.find(({ type, node }) => type !== 'Type' && node.type !== 'TSDeclareFunction');
}

/** The expression, function or class behind constants and the properties of constant objects. */
export function resolve(source: Source, given: Node, depth = 0): Node {
  const node = bare(given);
  // Constants may refer to each other in a circle.
  if (depth > 20) return node;
  if (node.type === 'MemberExpression') {
    const value = propertiesOf(source, node.object, depth + 1).get(keyOf(node) ?? '');
    return value ? resolve(source, value, depth + 1) : node;
  }
  const definition = definitionOf(source, node);
  if (definition?.type === 'FunctionName' || definition?.type === 'ClassName') return definition.node;
  if (definition?.type !== 'Variable' || definition.node.id !== definition.name || !definition.node.init) return node;
  return resolve(source, definition.node.init, depth + 1);
}

/** The values of an object literal. A computed key gets its position as a name. */
export function propertiesOf(source: Source, given: Node | undefined, depth = 0): Map<string, Node> {
  const node = given && depth <= 20 ? resolve(source, given, depth) : undefined;
  if (node?.type !== 'ObjectExpression') return new Map();
  return new Map(
    node.properties.flatMap((property): [string, Node][] =>
      property.type === 'SpreadElement'
        ? [...propertiesOf(source, property.argument, depth + 5)]
        : [[keyOf(property) ?? `[${property.range[0]}]`, property.value]],
    ),
  );
}

function isNamespace(source: Source, given: Node): boolean {
  const node = resolve(source, given);
  if (node.type === 'AwaitExpression') {
    return node.argument.type === 'ImportExpression' && isProviso(literalOf(node.argument.source));
  }
  if (node.type === 'CallExpression') return node.callee.name === 'require' && isProviso(literalOf(node.arguments[0]));
  const binding = definitionOf(source, node)?.node;
  if (binding?.type === 'TSImportEqualsDeclaration') return isProviso(literalOf(binding.moduleReference?.expression));
  return /^Import(Namespace|Default)Specifier$/.test(binding?.type ?? '') && importsProviso(binding!.parent);
}

export function importsProviso(statement: Node): boolean {
  return statement.type === 'ImportDeclaration' && isProviso(literalOf(statement.source));
}

/** The export of Proviso's that an expression means, under whatever name. */
export function exportOf(source: Source, given: Node): string | undefined {
  const node = resolve(source, given);
  if (node.type === 'MemberExpression' && isNamespace(source, node.object)) return keyOf(node);
  const definition = definitionOf(source, node);
  if (definition?.node.imported && importsProviso(definition.node.parent)) {
    return definition.node.imported.name ?? literalOf(definition.node.imported);
  }
  if (definition?.type === 'Variable' && definition.node.init && isNamespace(source, definition.node.init)) {
    return keyOf(definition.name.parent);
  }
  const root = node.type === 'MemberExpression' ? definitionOf(source, node.object) : definition;
  const known = root?.type === 'ImportBinding' ? typed(source, node) : undefined;
  return known && typedExport(known.checker, known.node);
}

export interface ProvisoCall {
  readonly name: string;
  readonly args: Node[];
}

export function provisoCall(source: Source, given: Node): ProvisoCall | undefined {
  const node = resolve(source, given);
  const name = node.type === 'CallExpression' ? exportOf(source, node.callee) : undefined;
  return name === undefined ? undefined : { name, args: node.arguments };
}

/** Whether `invariant(rules, options)` leaves the class in place. Undefined if the options cannot be read. */
export function isLazy(source: Source, { name, args: [, options] }: ProvisoCall): boolean | undefined {
  if (name !== 'invariant' || options === undefined) return false;
  const object = resolve(source, options);
  if (object.type !== 'ObjectExpression') return undefined;
  const lazy = propertiesOf(source, object).get('lazy');
  if (lazy === undefined) return object.properties.some(({ type }) => type === 'SpreadElement') ? undefined : false;
  const value = literalOf(resolve(source, lazy));
  return typeof value === 'boolean' ? value : undefined;
}
