import { ContractUsageError } from 'proviso';
import { expectOptions } from '#usage';
import { tagOf } from '#values/kinds';

/** A protocol's definition once it has been checked. Maps, so that no name meets `Object.prototype`. */
export interface Table {
  /** Equal for equal definitions, so a module that is loaded twice still has one protocol. */
  readonly id: string;
  readonly initial: string;
  readonly states: ReadonlyMap<string, ReadonlyMap<string, string>>;
  readonly steps: ReadonlySet<string>;
}

const RESERVED = new Map([
  ['tap', 'every handle has a tap of its own'],
  ['then', 'await would take that step by itself'],
  ['constructor', 'the constructor runs before the first state'],
]);

export function quote(name: unknown): string {
  return typeof name === 'string' ? JSON.stringify(name) : String(name);
}

export function readTable(definition: unknown): Table {
  const options = new Map(entriesOf(definition, 'A protocol', '{ initial, states }'));
  expectOptions('protocol', definition, ['initial', 'states']);
  const rows = new Map(entriesOf(options.get('states'), 'The states of a protocol', '{ state: { step: nextState } }'));
  const initial = requireState(rows, options.get('initial'), 'The protocol starts in');
  const states = new Map([...rows].map(([state, row]) => [state, readRow(rows, state, row)]));
  return {
    id: JSON.stringify([initial, [...states].map(([state, row]) => [state, [...row]])]),
    initial,
    states,
    steps: new Set([...states.values()].flatMap((row) => [...row.keys()])),
  };
}

export function requireState(states: ReadonlyMap<string, unknown>, name: unknown, subject: string): string {
  if (typeof name === 'string' && states.has(name)) return name;
  const known = states.size === 0 ? 'It has none' : `Its states are ${[...states.keys()].map(quote).join(', ')}`;
  throw new ContractUsageError(`${subject} ${quote(name)}, which is not a state of the protocol. ${known}.`);
}

function readRow(states: ReadonlyMap<string, unknown>, state: string, row: unknown): Map<string, string> {
  const steps = entriesOf(row, `The state ${quote(state)}`, '{ step: nextState }, or {} for a final state');
  return new Map(
    steps.map(([step, next]) => {
      const subject = `The step ${quote(step)} of state ${quote(state)}`;
      if (RESERVED.has(step)) {
        throw new ContractUsageError(`${subject} cannot have that name: ${RESERVED.get(step)}. Rename the method.`);
      }
      return [step, requireState(states, next, `${subject} leads to`)];
    }),
  );
}

function entriesOf(value: unknown, subject: string, shape: string): [string, unknown][] {
  if (tagOf(value) !== 'Object') {
    throw new ContractUsageError(`${subject} must be an object of the form ${shape}.`);
  }
  const [symbol] = Object.getOwnPropertySymbols(value);
  if (symbol) throw new ContractUsageError(`${subject} cannot have ${quote(symbol)} as a key. Use a string.`);
  return Object.entries(value as object);
}
