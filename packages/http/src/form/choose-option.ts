import { isBlank, type Field } from './fields';
import { plain, READERS, Unclear } from './scalars';
import { UNKNOWN, type Group, type Shape } from './shape';

/** The option of a union that the field was most likely meant for. Among equals, the first. */
export function chooseOption(options: readonly Shape[], field: Field): Shape {
  const scores = options.map((option) => score(option, field));
  return options[scores.indexOf(Math.max(...scores))] ?? UNKNOWN;
}

function score(option: Shape, field: Field): number {
  const nested = field.children.size > 0;
  const [value] = field.values;
  if (option.kind === 'group') return nested || value === undefined ? scoreGroup(option, field) : -Infinity;
  if (option.kind === 'list') return nested || field.list || field.values.length > 1 ? 6 : 1;
  if (nested) return -Infinity;
  if (typeof value !== 'string') return option.kind === 'unknown' ? 5 : 0;
  switch (option.kind) {
    case 'choice':
      return option.values.some((one) => String(one) === value) ? 5 : -1;
    // Where text is welcome, 007 may well be a name.
    case 'text':
      return 4;
    case 'unknown':
    case 'union':
      return 2;
    default:
      return READERS[option.kind](plain(value)) instanceof Unclear ? 0 : 3;
  }
}

/** One point for each of its fields that was filled in, unless a discriminator rules it out. */
function scoreGroup(option: Group, field: Field): number {
  let points = 0;
  for (const [name, describe] of option.fields) {
    const child = field.children.get(name);
    const shape = describe();
    if (shape.kind === 'boolean' && shape.only === !isTicked(child)) return -1;
    if (!child || isBlank(child)) continue;
    if (shape.kind === 'choice' && score(shape, child) < 0) return -1;
    points++;
  }
  return points;
}

function isTicked(field: Field | undefined): boolean {
  return field?.values.some((value) => typeof value === 'string' && READERS.boolean(plain(value)) === true) ?? false;
}
