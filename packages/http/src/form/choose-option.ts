import { withoutExtras } from './browser-extras';
import { emptyField, isBlank, isBlankValue, type Field, type Sent } from './fields';
import { readValue, wordForNo } from './read-value';
import { mayPass } from './rules';
import { plain, READERS, Unclear } from './scalars';
import { UNKNOWN, type Group, type Shape } from './shape';

/** The option of a union that accepts the field, or else that it was most likely meant for. Among equals, the first. */
export function chooseOption(options: readonly Shape[], field: Field): Shape {
  const scores = options.map((option) => score(option, field));
  return options[scores.indexOf(Math.max(...scores))] ?? UNKNOWN;
}

function score(option: Shape, field: Field): number {
  const nested = field.children.size > 0;
  const [value] = field.values;
  // Between groups a fit only breaks a tie, since an option with fewer fields would drop what was typed.
  const fit = (): number => (fits(option, field) ? 0.5 : 0);
  if (option.kind === 'group') return nested || value === undefined ? scoreGroup(option, field) + fit() : -Infinity;
  if (option.kind === 'list') return (nested || field.list || field.values.length > 1 ? 6 : 1) + fit();
  if (nested) return -Infinity;
  if (typeof value !== 'string') return option.kind === 'unknown' ? 5 : 0;
  switch (option.kind) {
    case 'choice':
      return accepts(option, value) ? 5 : -1;
    // Where text is welcome, 007 may well be a name.
    case 'text':
      return accepts(option, value) ? 4 : 0.6;
    case 'unknown':
    case 'union':
      return 2;
    default:
      if (accepts(option, value)) return 3;
      return readValue(value, option) instanceof Unclear ? 0 : 0.8;
  }
}

function accepts(shape: Shape, value: Sent): boolean {
  if (shape.kind === 'choice') return shape.values.some((one) => String(one) === value);
  if (shape.kind === 'group' || shape.kind === 'list' || shape.kind === 'union') return false;
  const read = readValue(value, shape);
  if (shape.no && typeof read === 'string') {
    return read === wordForNo(shape) || !(READERS.boolean(plain(read)) instanceof Unclear);
  }
  return !(read instanceof Unclear) && shape.only !== !read && mayPass(shape.rules, read);
}

// Without this, a union that contains itself would be tried again for each option of each level above.
const verdicts = new WeakMap<Field, Map<Shape, boolean>>();

/** Whether all that was sent may pass, with nothing missing that is needed. */
function fits(shape: Shape, sent: Field): boolean {
  const known = verdicts.get(sent) ?? new Map<Shape, boolean>();
  if (!known.has(shape)) verdicts.set(sent, known.set(shape, fitsAfresh(shape, withoutExtras(sent, shape))));
  return known.get(shape)!;
}

function fitsAfresh(shape: Shape, field: Field): boolean {
  const { values, children } = field;
  if (shape.kind === 'unknown') return true;
  if (shape.kind === 'union')
    return (isBlank(field) && mayBeAbsent(shape)) || shape.options.some((one) => fits(one, field));
  if (isBlank(field) && (mayBeAbsent(shape) || shape.kind === 'boolean' || shape.kind === 'list')) return true;
  if (shape.kind === 'group') {
    if (!values.every(isBlankValue)) return false;
    const all = [...shape.fields].every(([name, describe]) => children.has(name) || mayBeUnsent(describe()));
    return all && [...children].every(([name, child]) => fits((shape.fields.get(name) ?? shape.others)(), child));
  }
  if (shape.kind === 'list') {
    const numbered = [...children].every(([key, child]) => /^\d+$/.test(key) && fits(shape.item(Number(key)), child));
    const item = (value: Sent, at: number): boolean => fits(shape.item(at), { ...emptyField(), values: [value] });
    return numbered && values.every((value, at) => isBlankValue(value) || item(value, at));
  }
  return children.size === 0 && values.some((value) => accepts(shape, value));
}

const mayBeAbsent = ({ optional, nullable }: Shape): boolean => !!optional || !!nullable;

const mayBeUnsent = (shape: Shape): boolean => mayBeAbsent(shape) || /boolean|list|group|unknown/.test(shape.kind);

/** One point for each of its fields that was filled in, unless a discriminator rules it out. */
function scoreGroup(option: Group, field: Field): number {
  let points = 0;
  for (const [name, describe] of option.fields) {
    const child = field.children.get(name);
    const shape = describe();
    if (shape.kind === 'boolean' && shape.only === !isTicked(child) && !(shape.only && mayBeAbsent(shape))) return -1;
    if (!child || isBlank(child)) continue;
    if (shape.kind === 'choice' && score(shape, withoutExtras(child, shape)) < 0) return -1;
    points++;
  }
  return points;
}

function isTicked(field: Field | undefined): boolean {
  return field?.values.some((value) => typeof value === 'string' && READERS.boolean(plain(value)) === true) ?? false;
}
