// A trial is a contracted member, and calls of it in which now and then something leaves the straight path.
import fc from 'fast-check';
import { z } from 'zod';

export const SCHEMAS = {
  number: z.number(),
  defaulted: z.number().default(7),
  optional: z.number().optional(),
  trimmed: z.string().trim(),
  stripped: z.object({ n: z.number().default(1) }),
  anything: z.unknown(),
  crashing: z.unknown().default(() => JSON.parse('{')),
  refined: z.unknown().refine((value) => value !== 0),
};

/** What a condition, an `old`, a rule or a body may answer or do, instead of the usual. */
const SURPRISES = [
  ...(['false', 'one', 'undefined', 'null', 'returns refusal', 'throws refusal', 'crashes'] as const),
  ...(['resolves true', 'resolves false', 'rejects', 'thenable', 'callable thenable', 'promise subclass'] as const),
  ...(['generator', 'iterator', 'revoked proxy', 'function'] as const),
  ...(['calls again', 'breaks', 'breaks and repairs', 'starts async work', 'starts a promise', 'reports'] as const),
];

const RECEIVERS = [
  ...(['base', 'heir', 'override', 'proxy', 'descendant', 'frozen', 'copy', 'unconstructed'] as const),
  ...(['prototype', 'stranger', 'bare object', 'undefined', 'null', 'number'] as const),
];

const SUBJECTS = [
  'function',
  'async function',
  'method',
  'async',
  'static',
  'getter',
  'setter',
  'constructor',
] as const;

const mostly = <Usual, Rare>(usual: fc.Arbitrary<Usual>, rare: fc.Arbitrary<Rare>, weight = 4) =>
  fc.oneof({ arbitrary: usual, weight }, { arbitrary: rare, weight: 1 });
const rarely = <const Rare>(...choices: Rare[]) => mostly(fc.constant(undefined), fc.constantFrom(...choices), 9);

const schema = fc.constantFrom(...(Object.keys(SCHEMAS) as (keyof typeof SCHEMAS)[]));
const condition = mostly(
  mostly(fc.constant('assertion' as const), fc.constantFrom('guard' as const, 'async' as const), 20),
  fc.record({ schemas: fc.array(schema, { minLength: 1, maxLength: 2 }), parse: fc.boolean() }),
);

const contract = fc.record({
  requires: fc.array(condition, { maxLength: 2 }),
  invariants: mostly(fc.constant(0), fc.nat(2)),
  old: fc.boolean(),
  ensures: fc.array(condition, { maxLength: 2 }),
  throws: rarely(RangeError, SyntaxError),
  async: rarely(true),
});

const argument = mostly(fc.nat(3), fc.constantFrom<unknown>(undefined, null, ' text ', {}, { n: 2, extra: true }));
const call = fc.record({
  receiver: mostly(fc.constantFrom(...RECEIVERS.slice(0, 3)), fc.constantFrom(...RECEIVERS)),
  args: mostly(fc.array(argument, { maxLength: 2 }), fc.array(argument, { maxLength: 10 }), 9),
  result: argument,
  /** Each is for the piece of user code whose turn, counted from the start of the call, is `at`. */
  surprises: fc.array(
    fc.record({
      at: fc.oneof(fc.nat(2), fc.nat(9)),
      is: mostly(fc.constantFrom(...SURPRISES), fc.constantFrom('false', 'starts a promise'), 2),
    }),
    { maxLength: 2 },
  ),
  setting: rarely('report', 'off', 'off by modes', 'observed', 'within an assertion', 'after a write'),
});

export const trials = fc.record({
  subject: mostly(fc.constantFrom(...SUBJECTS), fc.constant('method' as const), 2),
  /** Schemas refuse many calls early, so half the trials do without. */
  guarded: fc.boolean(),
  contracts: fc.array(contract, { minLength: 1, maxLength: 2 }),
  override: fc.option(contract, { nil: undefined, freq: 3 }),
  invariant: fc.option(
    fc.record({ rules: fc.nat(2), watch: fc.constantFrom('fields', 'calls', 'deep'), lazy: rarely(true) }),
    { nil: undefined, freq: 3 },
  ),
  calls: fc.array(call, { minLength: 4, maxLength: 12 }),
});

type Made<Arbitrary> = Arbitrary extends fc.Arbitrary<infer Value> ? Value : never;
export type Trial = Made<typeof trials>;
export type Contract = Made<typeof contract>;
export type Call = Made<typeof call>;
export type Surprise = (typeof SURPRISES)[number];
