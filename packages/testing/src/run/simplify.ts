import { toCode } from '../report/code';
import { leavesOf, mapLeaves, Reference } from '../values';
import { isNegotiable } from './arguments';
import type { Execute, Step, Trace } from './step';

const BUDGET = 3000;
const SHORT = 8;

function simplerNumbers(value: number): number[] {
  const size = Math.abs(value);
  const closer: number[] = [];
  for (let gap = Math.trunc(size / 2); gap >= 1 && closer.length < 60; gap = Math.trunc(gap / 2))
    closer.push(Math.trunc(size) - gap);
  const whole = [0, 1, 2, 3, ...closer].filter((other) => other < size).map((other) => other * Math.sign(value) || 0);
  const rounded = Number.isInteger(value)
    ? []
    : [Math.trunc(value) || 0, Math.ceil(value) || 0, Number(value.toFixed(1)), Number((value % 1).toFixed(3))];
  return [...whole, ...rounded, size];
}

function simpler(value: unknown): unknown[] {
  if (typeof value === 'number') return simplerNumbers(value);
  if (typeof value === 'bigint')
    return [0n, 1n, value / 2n, (value * 7n) / 8n, value - (value > 0n ? 1n : -1n)].filter(
      () => value !== 0n && value !== 1n,
    );
  if (typeof value !== 'string') return [];
  const words = ['a', 'b', 'c'];
  if (words.includes(value)) return words.slice(0, words.indexOf(value));
  return value === ''
    ? words
    : [...words, value.slice(0, value.length >> 1), value.slice(1)].filter((text) => text !== '');
}

function* withoutCalls(steps: readonly Step[]): Generator<Step[]> {
  const removable = steps.filter(({ operation }) => operation.member.kind !== 'constructor');
  for (const step of removable) yield steps.filter((other) => other !== step);
  // Calls that undo each other, such as a push and a pop, only go together.
  for (const [index, first] of removable.entries()) {
    for (const second of removable.slice(index + 1, index + 5))
      yield steps.filter((step) => step !== first && step !== second);
  }
}

function replacing(step: Step, from: unknown, to: unknown, only?: number): Step {
  const values = step.operation.sources.map((source, index) =>
    isNegotiable(source) && (only ?? index) === index
      ? mapLeaves(step.values[index], (leaf) => (Object.is(leaf, from) ? to : leaf))
      : step.values[index],
  );
  return { ...step, values };
}

function* withSimplerValues(steps: readonly Step[]): Generator<Step[]> {
  for (const step of steps) {
    for (const [index, source] of step.operation.sources.entries()) {
      if (!isNegotiable(source)) continue;
      for (const { value } of leavesOf(step.values[index])) {
        // A small number reads better than a reference, and frees the call that it refers to.
        for (const to of value instanceof Reference ? [0, 1] : simpler(value)) {
          if (Object.is(to, value)) continue;
          // Equal values, such as an id, may have to stay equal.
          yield steps.map((other) => replacing(other, value, to));
          yield steps.map((other) => (other === step ? replacing(step, value, to, index) : other));
        }
      }
    }
  }
}

/** A call often goes only if a number makes up for it: without one `add`, `remove(2)` has to be `remove(1)`. */
function* withoutCallsAdjusted(steps: readonly Step[]): Generator<Step[]> {
  if (steps.length > SHORT) return;
  for (const shorter of withoutCalls(steps)) {
    for (const step of shorter) {
      for (const { value } of leavesOf(step.values)) {
        if (typeof value !== 'number' || !Number.isInteger(value)) continue;
        for (const to of [value - 1, value + 1]) {
          yield shorter.map((other) => (other === step ? replacing(step, value, to) : other));
        }
      }
    }
  }
}

function* candidatesOf(steps: readonly Step[]): Generator<Step[]> {
  yield* withoutCalls(steps);
  yield* withSimplerValues(steps);
  yield* withoutCallsAdjusted(steps);
}

const textOf = (steps: readonly Step[]): string => toCode(steps.map(({ id, values }) => [id, values]));

/**
 * Goes on where fast-check's shrinking stops. That works on what was generated, one value at a time; this works on
 * the calls that were made, recalled values included.
 */
export async function simplify(failure: Trace, execute: Execute): Promise<Trace> {
  let best = failure;
  const tried = new Set<string>();
  for (let improved = true; improved;) {
    improved = false;
    const steps = best.calls.map(({ step }) => step);
    tried.add(textOf(steps));
    for (const candidate of candidatesOf(steps)) {
      if (tried.size >= BUDGET) return best;
      const text = textOf(candidate);
      if (tried.has(text)) continue;
      tried.add(text);
      const trace = await execute(candidate);
      improved = trace.failed;
      if (!improved) continue;
      best = trace;
      break;
    }
  }
  return best;
}
