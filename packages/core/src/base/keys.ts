// Every key under which copies of the package meet. Next.js loads a module several times, and a dependency may bring an
// earlier version. So these keys are a format, and so are the field names of the records behind them.

/** On an object with invariants: its state. It is a property, because only that can be read through a proxy. */
export const STATE = Symbol.for('proviso.state.v1');

/**
 * The one plain field of an object whose own fields are accessors. `Object.freeze` makes it read-only, and a library
 * that wraps the values of plain fields replaces its value. Accessors would learn of neither.
 */
export const SENTINEL = Symbol.for('proviso.sentinel.v1');

/** In the metadata store: what a class declares, its members, and the class that has replaced it. */
export const CLASS_RECORD = Symbol.for('proviso.class.v1');
export const MEMBERS = Symbol.for('proviso.members.v1');
export const SUCCESSOR = Symbol.for('proviso.successor.v1');
/** In the metadata store: the member of a `withContract` function. */
export const FUNCTION_RECORD = Symbol.for('proviso.function.v1');

/** On the contract of an interface: what it declares. */
export const INTERFACE = Symbol.for('proviso.interface.v1');
/** On a guard: its definition. */
export const GUARD = Symbol.for('proviso.guard');
export const GUARD_FACTORY = Symbol.for('proviso.guard-factory');
/** On the definitions of `validates` and `returns`: all that they do is parse, and this says what they replace. */
export const PARSES = Symbol.for('proviso.parses');
/** On what `sampled` returns: its share, and the predicate as written. */
export const SAMPLED = Symbol.for('proviso.sampled.v1');
/** On the hook that only lets a console see watched fields. */
export const SHOWS_FIELDS = Symbol.for('proviso.shows-fields.v1');

/** The names that `core` gives to `sharedState` and `asyncStorage`. */
export const SHARED = {
  activation: 'core.activation.v1',
  announcer: 'optional-parts.v1',
  assertion: 'core.assertion.v1',
  attached: 'attached.v1',
  awaited: 'awaited.v1',
  causes: 'causes.v1',
  classPlans: 'core.class-plans.v1',
  clock: 'clock.v1',
  collections: 'collections.v1',
  explainer: 'explainer.v1',
  getters: 'core.getters.v1',
  histories: 'histories.v1',
  listener: 'listener.v1',
  metadata: 'metadata.v1',
  nested: 'core.nested.v1',
  origins: 'core.origins.v1',
  overrides: 'core.overrides.v1',
  queues: 'queues.v1',
  readers: 'readers.v1',
  runtime: 'core.runtime.v1',
  sampling: 'sampling.v1',
  sentinel: 'sentinel.v1',
  signals: 'core.signals.v1',
  states: 'core.states.v1',
  stretches: 'stretches.v1',
  turn: 'turn.v1',
  warnings: 'warnings.v1',
  wrappedMembers: 'wrapped-members.v1',
} as const;

/** On `globalThis`. */
export function sharedKey(name: string): symbol {
  return Symbol.for(`proviso.shared.${name}`);
}

/** On the prototype of an error class. */
export function errorKey(name: string): symbol {
  return Symbol.for(`proviso.${name}`);
}

/** Whether any part or any version of the package keeps a note under this key. */
export function isOurKey(key: unknown): boolean {
  return typeof key === 'symbol' && /^proviso\./.test(Symbol.keyFor(key) ?? '');
}
