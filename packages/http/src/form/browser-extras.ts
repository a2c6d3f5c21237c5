// What a browser adds to a form by itself. A schema that asks for any of it still gets it.
import { isBlankValue, isDirection, type Field } from './fields';
import type { Group, Shape } from './shape';

const isCoordinate = (field: Field | undefined): boolean =>
  field?.children.size === 0 && field.values.length === 1 && /^-?\d+$/.test(String(field.values[0]));

const hasClick = ({ children }: Field): boolean => isCoordinate(children.get('x')) && isCoordinate(children.get('y'));

const isImageButton = (field: Field): boolean => field.children.size === 2 && hasClick(field);

const mayBeGroup = (shape: Shape): boolean =>
  shape.kind === 'group' || (shape.kind === 'union' && shape.options.some(mayBeGroup));

/** The field without the `name.dir` of a `dirname` attribute, or the `name.x` and `name.y` of an image button. */
export function withoutExtras(field: Field, shape: Shape): Field {
  const { values, children } = field;
  if (children.size === 0 || (mayBeGroup(shape) && values.every(isBlankValue))) return field;
  const direction = children.get('dir');
  if (
    values.length > 0 &&
    children.size === 1 &&
    direction?.children.size === 0 &&
    direction.values.every(isDirection)
  ) {
    return { ...field, children: new Map() };
  }
  if (!isImageButton(field) || shape.kind === 'list' || (shape.kind === 'unknown' && values.length === 0)) return field;
  return { values: shape.kind === 'boolean' && values.length === 0 ? ['on'] : values, children: new Map() };
}

/** Whether a name that `group` does not have is the browser's, and would spoil the group. */
export function isExtra(name: string, parent: Field, group: Group): boolean {
  const others = group.others();
  if (others.kind === 'unknown' && !group.closed) return false;
  if (name.toLowerCase() === '_charset_') return true;
  // An image button without a name.
  if (name === 'x' || name === 'y') {
    return !!group.closed && hasClick(parent) && !group.fields.has('x') && !group.fields.has('y');
  }
  return isImageButton(parent.children.get(name)!) && !mayBeGroup(others) && others.kind !== 'boolean';
}
