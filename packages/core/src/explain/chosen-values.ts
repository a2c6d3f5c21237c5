// Chooses the values that a message shows.
import { dataAt, nameOfKey } from '#values/classes';
import { isObject, isPlainObject } from '#values/kinds';
import { runtime, type Culprit } from '../base/settings';
import { factsOf, type Facts } from '../facts/facts';
import type { Evidence, Invocation } from '../report/evidence';
import { hide } from './echoes';
import { hideSecrets, peek } from './outline';
import { HIDDEN, hideBare, isRepeatName, isSecretName } from './secrets';
import { shownArgs, shownValue } from './shown';

type Path = Facts['paths'][number];
type Shown = (readonly [name: string, value: unknown])[];

const FIELDS = 8;
const ARGUMENTS = 8;

const pathsUnder = (source: string, root: string | undefined): Path[] =>
  factsOf(source).paths.flatMap((path) => (root === undefined ? [path] : path[0] === root ? [path.slice(1)] : []));

/** The named fields of an object, without its methods. */
function fieldsOf(object: unknown, keys: readonly (string | symbol)[]): Shown {
  if (!isObject(object) || keys.length === 0) return [];
  const fields = [...new Set(keys)].map((key) => [nameOfKey(key), peek(object, key)] as const);
  // The secret that `confirm` repeats may be one that the condition does not name.
  const secrets = keys.some(isRepeatName) ? Object.keys(object).filter(isSecretName) : [];
  return hideSecrets([...fields, ...secrets.map((key) => [key, undefined] as const)])
    .slice(0, fields.length)
    .map((shown, index) => (fields[index]![1] === undefined ? fields[index]! : shown))
    .filter((_, index) => typeof fields[index]![1] !== 'function')
    .slice(0, FIELDS);
}

/** The value at the end of each path, or before the first method on it. A path ends at a secret. */
function partsOf(name: string, root: unknown, paths: readonly Path[], leastKeys = 1): Shown {
  const parts = new Map<string, unknown>();
  for (const path of paths) {
    let [text, value, keys] = [name, root, 0];
    for (const key of path) {
      if (!isObject(value)) break;
      const [field] = fieldsOf(value, [key]);
      if (field === undefined) break;
      const follows = /^\d/.test(key) && isSecretName(peek(value, String(Number(key) - 1)));
      const named = key === 'value' && ['name', 'key'].some((label) => isSecretName(peek(value as object, label)));
      value = follows || named ? hide(field[1]) : field[1];
      text += /^\d/.test(key) ? `[${key}]` : text === '' ? key : `.${key}`;
      keys++;
    }
    if (keys >= leastKeys && parts.size < FIELDS) parts.set(text, value);
  }
  return [...parts];
}

/** The fields of the object that a condition names, or its whole state if the condition uses it and names none. */
function stateOf(object: unknown, source: string, root?: string, field?: string | symbol): Shown {
  const named = factsOf(source).propertiesOf(root ?? '');
  const fields = fieldsOf(object, field === undefined ? named : [...named, field]);
  const paths = pathsUnder(source, root);
  const namesNone = !fields.some(([name]) => named.includes(name));
  if (namesNone) return paths.length > 0 && isObject(object) ? [...fields, ['self', object]] : fields;
  // A length is plain to see, and so is a part of a small value.
  const deeper = paths.filter(
    (path) => path.length > 1 && path.at(-1) !== 'length' && !isSmall(fields.find(([name]) => name === path[0])?.[1]),
  );
  return [...fields, ...partsOf('', object, deeper, 2)];
}

function isSmall(value: unknown): boolean {
  try {
    const parts: unknown[] = Array.isArray(value)
      ? value
      : isPlainObject(value)
        ? Object.keys(value).map((key) => dataAt(value, key))
        : [value];
    return parts.length <= 5 && !parts.some(isObject);
  } catch {
    return true;
  }
}

function argumentsOf(call: Invocation, taken: readonly string[]): Shown {
  const { original } = call.program.plan.member;
  const names = factsOf(original).parameters;
  const args = shownArgs(call);
  const rest = factsOf(original).restParameter;
  const values = rest !== -1 && rest < args.length ? [...args.slice(0, rest), args.slice(rest)] : args;
  const shown: Shown = values.slice(0, ARGUMENTS).map((value, index) => {
    const name = names[index];
    if (name === undefined || /^_(x|ref)\d*$/.test(name)) return [`args[${index}]`, value];
    return [taken.includes(name) ? `${name} (argument)` : name, value];
  });
  return values.length > ARGUMENTS ? [...shown, ['further arguments', values.slice(ARGUMENTS)]] : shown;
}

function completionValues(call: Invocation, { source, oldIndex }: NonNullable<Evidence['condition']>): Shown {
  const { olds, member } = call.program.plan;
  const shown: Shown = [];
  if (member.kind !== 'constructor' && (call.result !== undefined || factsOf(source).properties.includes('result'))) {
    shown.push(['result', shownValue(call, call.result)]);
  }
  if (oldIndex !== -1) {
    const old = call.olds?.[oldIndex];
    const secret = ['self', 'input'].some((root) =>
      factsOf(olds[oldIndex]!.source).propertiesOf(root).some(isSecretName),
    );
    shown.push(['old', secret ? hideBare(old) : shownValue(call, old)]);
  }
  return shown;
}

/** An item has no name of its own, so any name around it may tell that it is a secret. */
function culpritsOf(culprit: Culprit | undefined, source: string, call: Invocation | undefined): Shown {
  if (culprit === undefined || !factsOf(source).makesCalls || factsOf(source).negatesForAll) return [];
  const shown: Shown = [];
  let secret = call !== undefined && shownArgs(call).includes(HIDDEN);
  for (
    let at: Culprit | undefined = culprit, name = 'item ';
    at !== undefined && shown.length < FIELDS;
    at = at.inner
  ) {
    const test = factsOf(at.test);
    secret ||= [...factsOf(source).words, ...test.words].some(isSecretName);
    const item = secret ? hideBare(at.item) : at.item;
    name += `[${at.index}]`;
    shown.push([`forAll failed at ${name}`, item], ...(isSmall(item) ? [] : partsOf(name, item, test.paths)));
    // A note that is left from an earlier `forAll` has nothing to do with this one.
    if (!test.makesCalls) break;
  }
  return shown;
}

/** What explains the failure comes first, since a long message loses its end. */
export function valuesOf(evidence: Evidence): Shown {
  const { call, condition, clause, object, rule, field } = evidence;
  const source = rule ?? condition?.source;
  const { culprit } = (condition && call?.scope) ?? runtime;
  const shown: Shown = 'value' in evidence ? [['value', evidence.value]] : [];
  if (source !== undefined) shown.push(...culpritsOf(culprit, source, call));
  if (rule !== undefined) shown.push(...stateOf(object, rule, undefined, field));
  if (call === undefined) return shown;
  const after = condition && clause === 'ensures' ? completionValues(call, condition) : [];
  if (condition) {
    shown.push(...stateOf(call.self, condition.source, 'self'));
    for (const [name, value] of [['input', shownArgs(call)[0]], ['args', shownArgs(call)], ...after] as const) {
      shown.push(...partsOf(name, value, pathsUnder(condition.source, name), name === 'args' ? 2 : 1));
    }
  }
  return [
    ...shown,
    ...argumentsOf(
      call,
      [...shown, ...after].map(([name]) => name),
    ),
    ...after,
  ];
}
