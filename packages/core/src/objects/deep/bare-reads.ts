// A rule reads a thousand lines a hundred times faster without proxies. But a proxy is not equal to its own value, so a
// rule may do without them only while it cannot meet one: while all within the fields is plain data that holds none.
import { dataAt, prototypeOf } from '#values/classes';
import { isRecord } from '#values/kinds';
import { link, optional } from '../../report/optional-parts';
import { MAY_HAVE_NEW_FIELDS } from '../../runtime/released-keys';
import type { ObjectState } from '../state';
import { builtInOf } from '../undo/contents';
import { nestedByProxy } from './nested';
import { containerOf } from './watch';

interface Survey {
  /** What has been stored since the last look. */
  stored: object[];
  /** Whether outside code has stored any of it, and may count on the proxies within. */
  fromOutside: boolean;
  plain: boolean;
  /** How many fields there were at the last look. */
  fields: number;
}

const surveys = new WeakMap<ObjectState, Survey>();
const MOST_STORED = 1000;
const MANY = 200;

const isLongList = (value: unknown): boolean => {
  try {
    return Array.isArray(value) && value.length >= MANY;
  } catch {
    // A revoked proxy.
    return false;
  }
};

function noteStored(state: ObjectState, value: object): void {
  const survey = surveys.get(state);
  if (!survey?.plain) return;
  survey.fromOutside ||= state.depth === 0 && state.suspended === undefined;
  if (survey.stored.push(value) > MOST_STORED) Object.assign(survey, { stored: [], fields: -1 });
}

/** Whether all that `roots` lead to is plain. A method's `this.lines = this.lines.filter(…)` has its proxies taken out. */
function clean(state: ObjectState, roots: readonly unknown[], mayReplace: boolean): boolean {
  const found = new Set(roots.filter(isRecord)) as Set<object>;
  for (const object of found) {
    if (nestedByProxy.has(object)) return false;
    const name = builtInName(object);
    if (name === 'Date' || ArrayBuffer.isView(object)) continue;
    if (name === undefined) return false;
    if (name === 'Map' || name === 'Set') {
      const forEach = dataAt(prototypeOf(object), 'forEach') as Map<unknown, unknown>['forEach'];
      forEach.call(object, (value, key) => [value, key].filter(isRecord).forEach((each) => found.add(each)));
      continue;
    }
    for (const key of Reflect.ownKeys(object)) {
      const field = Object.getOwnPropertyDescriptor(object, key)!;
      // A getter or a closure may hold anything.
      if (field.get || typeof field.value === 'function') return false;
      if (!isRecord(field.value)) continue;
      const nested = nestedByProxy.get(field.value);
      if (!(mayReplace && nested?.state === state && Reflect.set(object, key, nested.raw))) found.add(field.value);
    }
  }
  return true;
}

function builtInName(object: object): string | undefined {
  const prototype = prototypeOf(object);
  if (prototype === null || prototypeOf(prototype) === null) return 'Object';
  if (Array.isArray(object) && containerOf(object)) return 'Array';
  const builtIn = dataAt(prototype, 'constructor') ? builtInOf(prototype) : undefined;
  return builtIn?.prototype === prototype ? builtIn.name : undefined;
}

/** A rule that has once read through proxies stays slower, so large data is looked through as soon as it is watched. */
function readsBare(state: ObjectState, atStart = false): boolean {
  let survey = surveys.get(state);
  if (survey === undefined) {
    // Looking through all the data pays only if much of it is read.
    const few = state.reads < MANY && !(atStart && state.values?.some(isLongList));
    state.reads = 0;
    if (few) return false;
    const plain = !state.detached && !optional.hasPrivateFields!(state.plan.prototype);
    surveys.set(state, (survey = { stored: [], fromOutside: false, plain, fields: -1 }));
  }
  const { values = [], view } = state;
  if (survey.plain && (survey.stored.length > 0 || survey.fields !== values.length)) {
    const roots = survey.fields === values.length ? survey.stored : values;
    try {
      survey.plain = clean(state, roots, !survey.fromOutside);
    } catch {
      // Someone else's proxy.
      survey.plain = false;
    }
    Object.assign(survey, { stored: [], fromOutside: false, fields: values.length });
  }
  return survey.plain && view === undefined && !state[MAY_HAVE_NEW_FIELDS];
}

export function linkBareReads(): void {
  link({ noteStored, readsBare });
}
