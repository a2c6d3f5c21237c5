// A scenario is a small program as plain data: some classes, and what outside code does with two of their objects.

/** `fetch` returns a promise without being an async function, and `poll` does too but says `async: true`. */
export const KINDS = {
  add: 'sync',
  take: 'sync',
  level: 'setter',
  size: 'getter',
  load: 'async',
  save: 'async',
  fetch: 'promise',
  poll: 'promise',
  walk: 'generator',
  /** The one method that conditions call. It changes nothing. */
  peek: 'sync',
} as const;

export type Method = keyof typeof KINDS;
export type Mode = 'enforce' | 'report' | 'off';

export interface Fields {
  a: number;
  b: number;
  list: number[];
}

export interface Condition {
  label: string;
  /** A `schema` is a guard that also changes the input. */
  kind: 'assertion' | 'guard' | 'schema';
  /** The condition holds unless what it `reads` is the number that it `refuses`. */
  reads: keyof Fields | 'input' | 'result' | 'old';
  refuses: number;
  failsBy: 'false' | 'returning an error' | 'throwing an error' | 'crashing' | 'no verdict';
  waits?: boolean;
  peeks?: boolean;
  /** For a rule of a class: whether its source names the fields. */
  names?: boolean;
}

export interface Rescue {
  label: string;
  body: Action[];
  /** After how many attempts it stops asking for another. */
  retries?: number;
  async?: boolean;
}

export interface Contract {
  requires: Condition[];
  invariants: Condition[];
  ensures: Condition[];
  old?: string;
  throws?: ('RangeError' | 'TypeError')[];
  rescue?: Rescue;
}

export interface Invariant {
  rules: Condition[];
  watch?: 'fields' | 'deep' | 'calls';
  lazy?: boolean;
  rollback?: boolean;
  serial?: boolean;
  except?: Method[];
}

/** Unless it is `caught`, an error ends the body. `peer` aims the action at the other object. A `shared` error is the same object each time. */
export type Action = { peer?: boolean; caught?: boolean } & (
  | { do: 'write'; field: 'a' | 'b'; value: number }
  | { do: 'push'; value: number }
  | { do: 'call'; method: Method; input?: number; unawaited?: boolean }
  | { do: 'super'; input?: number }
  | { do: 'mutate'; body: Action[]; async?: boolean }
  | { do: 'later'; body: Action[] }
  | { do: 'throw'; error: 'RangeError' | 'TypeError'; shared?: boolean }
  | { do: 'yield'; value: number }
  | { do: 'check' | 'wait' }
);

export type Step =
  | Action
  | { do: 'new'; class: number; input: number; peer?: boolean }
  | { do: 'mode'; mode: Mode }
  | { do: 'open' | 'next'; which: number };

export interface Member {
  /** Stacked decorators, from the top. */
  contracts: Contract[];
  body: Action[];
}

/** The contract of an interface. It has no getters or setters. */
export interface Interface {
  invariants: Invariant[];
  methods: Partial<Record<Method, { contracts: Contract[] }>>;
}

export interface Class extends Member {
  /** The index of an earlier class. */
  parent?: number;
  /** The indexes of interfaces, as stacked from the top. */
  fulfills: number[];
  /** Whether those decorators stand below the class's others. */
  fulfillsFirst?: boolean;
  invariants: Invariant[];
  methods: Partial<Record<Method, Member>>;
}

export interface Scenario {
  decorators: 'legacy' | 'standard';
  interfaces: Interface[];
  classes: Class[];
  steps: Step[];
}

/** A class and its ancestors, the root first. */
export function lineage({ classes }: Pick<Scenario, 'classes'>, index: number | undefined): number[] {
  const line = [];
  for (let at = index; at !== undefined; at = classes[at]!.parent) line.unshift(at);
  return line;
}
