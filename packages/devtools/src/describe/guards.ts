import type { ConditionDescription } from 'proviso';
import { mask } from 'proviso/extend';
import { code, value } from './markdown';

type Details = ConditionDescription['details'];

interface Meaning {
  /** The details that the built-in guard gives. A user's guard of the same name promises something else. */
  readonly keys: string;
  readonly tell: (details: Details) => string;
}

function period(ms: number): string {
  const units = [
    [86_400_000, 'day'],
    [3_600_000, 'hour'],
    [60_000, 'minute'],
    [1000, 'second'],
  ] as const;
  const [size, unit] = units.find(([each]) => ms % each === 0) ?? [1, 'millisecond'];
  return ms === size ? unit : `${ms / size} ${unit}s`;
}

function rateLimit({ name, limit, windowMs, per, failOpen }: Details): string {
  const calls = limit === 1 ? '1 call' : `${Number(limit)} calls`;
  const counted = `for each ${per === 'key' ? 'key' : 'user'}, counted under ${value(name)}`;
  return `At most ${calls} per ${period(Number(windowMs))} ${counted}. If the store fails, calls are ${failOpen ? '**let through**' : 'refused'}.`;
}

function follows({ transitions }: Details): string {
  const steps = (transitions as { from: string; to: string }[]).map(({ from, to }) => `${code(from)} to ${code(to)}`);
  return `A step of a protocol, allowed only from ${steps.join(', or from ')}.`;
}

const meanings = new Map<string, Meaning>([
  [
    'auth',
    {
      keys: 'role',
      tell: ({ role }) => `The caller is signed in${role === undefined ? '' : ` and has the role ${value(role)}`}.`,
    },
  ],
  [
    'owns',
    {
      keys: 'exceptRole,field',
      tell: ({ field, exceptRole }) =>
        `The caller owns the resource that ${code(`input.${String(field)}`)} names` +
        `${exceptRole === undefined ? '' : `, or has the role ${value(exceptRole)}`}.`,
    },
  ],
  ['rateLimit', { keys: 'failOpen,limit,name,per,windowMs', tell: rateLimit }],
  ['auditLog', { keys: 'event', tell: ({ event }) => `Every call, refused or not, is audited as ${value(event)}.` }],
  ['follows', { keys: 'transitions', tell: follows }],
  [
    'returns',
    {
      keys: 'parse',
      tell: ({ parse }) =>
        `The result fits this schema. The caller gets ${parse ? 'the parsed result' : 'it **unchanged**: no field is dropped'}.`,
    },
  ],
  ['validates', { keys: '', tell: () => 'The arguments are parsed, and the body gets the parsed values.' }],
]);

/** What a built-in guard demands, in words. */
export function meaningOf({ guard, details }: ConditionDescription): string | undefined {
  const meaning = meanings.get(guard ?? '');
  return meaning?.keys === Object.keys(details).sort().join() ? meaning.tell(details) : undefined;
}

/** The details of any other guard, which its source may not show. */
export function settingsOf({ guard, details }: ConditionDescription): string[] {
  if (guard === 'businessRule') return [];
  return Object.entries(mask(details) as Details)
    .filter(([, setting]) => setting !== undefined)
    .map(([name, setting]) => `${code(name)}: ${value(setting)}`);
}
