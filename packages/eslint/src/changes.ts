// Recognises the expressions that change an object in place.
import { variableOf } from './bindings';
import { bare, keyOf, wrapped, type Node, type Source } from './syntax';
import { typeOf } from './type-information';

export const ARRAY_CHANGES = /^(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin)$/;
const OTHER_CHANGES = /^(add|set|delete|clear|set(UTC)?(FullYear|Month|Date|Hours|Minutes|(Millis|S)econds|Time))$/;
const STATIC_CHANGES =
  /^(Object\.(assign|definePropert(y|ies)|setPrototypeOf)|Reflect\.(set|(delete|define)Property))$/;
const COLLECTION = /^((Weak)?(Map|Set)|Date|Buffer|((Big)?(Int|Uint|Float)\d+(Clamped)?)?Array)$/;

export interface Change {
  readonly object: Node;
  /** The method that makes the change, or the member that is written. */
  readonly method?: string;
  readonly member?: Node;
}

function isWritten(member: Node): boolean {
  const node = wrapped(member);
  const { parent } = node;
  if (parent.type === 'UnaryExpression') return parent.operator === 'delete';
  if (parent.type === 'Property') return parent.value === node && parent.parent.type === 'ObjectPattern';
  if (/^(Assignment(Expression|Pattern)|For(Of|In)Statement)$/.test(parent.type)) return parent.left === node;
  return /^(UpdateExpression|ArrayPattern|RestElement)$/.test(parent.type);
}

export function changeOf(source: Source, node: Node): Change | undefined {
  if (node.type === 'MemberExpression') return isWritten(node) ? { object: node.object, member: node } : undefined;
  const callee = node.type === 'CallExpression' ? bare(node.callee) : undefined;
  if (callee?.type !== 'MemberExpression') return undefined;
  const method = keyOf(callee) ?? '';
  if (STATIC_CHANGES.test(`${callee.object.name}.${method}`)) {
    const [object] = node.arguments;
    return object && !variableOf(source, callee.object)?.defs.length ? { object } : undefined;
  }
  return ARRAY_CHANGES.test(method) || OTHER_CHANGES.test(method) ? { object: callee.object, method } : undefined;
}

/** Whether a value is a built-in that changes in place, by its type or its field's declaration. Undefined if unknown. */
export function isCollection(source: Source, node: Node, field: Node | undefined): boolean | undefined {
  const type = typeOf(source, node);
  if (type !== undefined) {
    return (type.isUnion() ? type.types : [type.getConstraint() ?? type]).some(
      (part) => COLLECTION.test(part.getSymbol()?.name ?? '') || part.getProperty('copyWithin') !== undefined,
    );
  }
  const annotation = field?.typeAnnotation?.typeAnnotation;
  if (annotation?.type === 'TSTypeReference') return COLLECTION.test(annotation.typeName?.name ?? '');
  if (annotation?.type === 'TSTypeOperator') return false;
  if (annotation?.type === 'TSArrayType') return true;
  const value = field?.value && bare(field.value);
  if (value?.type === 'NewExpression') return COLLECTION.test(value.callee.name ?? '');
  return value?.type === 'ArrayExpression' ? true : undefined;
}
