import { isDeepStrictEqual } from 'node:util';
import type fc from 'fast-check';
import { WithContext } from '../generate/with-context';
import { isNegotiable } from '../plan/sources';
import type { Step } from '../run/step';
import { leavesOf, mapLeaves } from '../values';
import { shorterLists, simplerLeaves, smallerStructures } from './simpler-values';

/** Proposes simpler sequences, the boldest first. */
export type Pass = (steps: readonly Step[]) => Iterable<Step[]>;

/** The length from which trying every pair of changes costs too much. */
const LONG = 10;
const ECHOES = 40;

const isRemovable = ({ operation }: Step): boolean => operation.member.kind !== 'constructor';

function argumentsIn(steps: readonly Step[]): { step: Step; index: number; value: unknown }[] {
  return steps.flatMap((step) => step.values.map((value, index) => ({ step, index, value })));
}

const negotiableIn: typeof argumentsIn = (steps) =>
  argumentsIn(steps).filter(({ step, index }) => isNegotiable(step.operation.sources[index]));

function withArgument(steps: readonly Step[], step: Step, index: number, value: unknown): Step[] {
  const values = step.values.map((other, at) => (at === index ? value : other));
  return steps.map((other) => (other === step ? { ...step, values } : other));
}

const replacing = (value: unknown, from: unknown, to: unknown): unknown =>
  mapLeaves(value, (leaf) => (isDeepStrictEqual(leaf, from) ? to : leaf));

function replacingEverywhere(steps: readonly Step[], from: unknown, to: unknown): Step[] {
  return steps.map((step) => ({
    ...step,
    values: step.values.map((value, index) =>
      isNegotiable(step.operation.sources[index]) ? replacing(value, from, to) : value,
    ),
  }));
}

function* fewerCalls(steps: readonly Step[]): Generator<Step[]> {
  const fixed = steps.filter((step) => !isRemovable(step));
  for (const calls of shorterLists(steps.filter(isRemovable))) yield [...fixed, ...calls];
}

function* smallerArguments(steps: readonly Step[]): Generator<Step[]> {
  for (const { step, index, value } of argumentsIn(steps)) {
    const source = step.operation.sources[index];
    const candidates =
      source?.values instanceof WithContext
        ? source.values.simpler(value as fc.Value<unknown>)
        : smallerStructures(value);
    for (const candidate of candidates) yield withArgument(steps, step, index, candidate);
  }
}

/** Equal values, such as the uses of one id, may have to stay equal. */
function* simplerEverywhere(steps: readonly Step[]): Generator<Step[]> {
  const leaves = negotiableIn(steps).flatMap(({ value }) => leavesOf(value).map((leaf) => leaf.value));
  for (const leaf of new Set(leaves)) {
    for (const to of simplerLeaves(leaf)) yield replacingEverywhere(steps, leaf, to);
  }
}

function* oneLeafChanged(steps: readonly Step[], change: (leaf: unknown) => unknown[]): Generator<Step[]> {
  for (const { step, index, value } of negotiableIn(steps)) {
    for (const { value: leaf } of leavesOf(value)) {
      for (const to of change(leaf)) yield withArgument(steps, step, index, replacing(value, leaf, to));
    }
  }
}

/**
 * A call may go only together with another, as a push with its pop, or if a number makes up for it: without one
 * `add`, `remove(2)` has to be `remove(1)`.
 */
function* compensated(steps: readonly Step[]): Generator<Step[]> {
  const removable = steps.filter(isRemovable);
  for (const [index, call] of removable.entries()) {
    const shorter = steps.filter((step) => step !== call);
    for (const partner of removable.slice(index + 1, index + LONG)) yield shorter.filter((step) => step !== partner);
    if (steps.length >= LONG) continue;
    yield* oneLeafChanged(shorter, (leaf) => (Number.isInteger(leaf) ? [Number(leaf) - 1, Number(leaf) + 1] : []));
  }
}

/** Where a total is what fails, `add(3)` and `add(4)` may be one `add(7)`. */
function* merged(steps: readonly Step[]): Generator<Step[]> {
  const numbers = negotiableIn(steps).filter(({ value }) => typeof value === 'number');
  for (const [at, { step, index, value }] of numbers.entries()) {
    const next = numbers
      .slice(at + 1)
      .find((other) => other.step.operation === step.operation && other.index === index);
    if (!next) continue;
    const shorter = steps.filter((other) => other !== step);
    yield withArgument(shorter, next.step, index, Number(value) + Number(next.value));
  }
}

/** A last call that hits a boundary exactly, such as the whole balance, needs other values once the past is shorter. */
function* lastCallSooner(steps: readonly Step[]): Generator<Step[]> {
  const last = steps.at(-1);
  if (!last?.operation.sources.some(isNegotiable)) return;
  const fixed = steps.filter((step) => !isRemovable(step)).length;
  for (let kept = 0; fixed + kept < steps.length - 1; kept = kept * 2 || 1) {
    for (let echo = 0; echo < ECHOES; echo++) yield [...steps.slice(0, fixed + kept), { ...last, echo: echo * 1000 }];
  }
}

function* lessOverlap(steps: readonly Step[]): Generator<Step[]> {
  for (const step of steps.filter(({ overlap }) => overlap !== undefined)) {
    for (const overlap of step.overlap === 0 ? [undefined] : [undefined, 0]) {
      yield steps.map((other) => (other === step ? { ...step, overlap } : other));
    }
  }
}

/** A race between the last calls often needs little of what came before, once they are the same call. */
function* racingItself(steps: readonly Step[]): Generator<Step[]> {
  const last = steps.at(-1);
  if (!last || !steps.some(({ overlap }) => overlap !== undefined)) return;
  const id = Math.max(...steps.map(({ id = 0 }) => id)) + 1;
  const fixed = steps.filter((step) => !isRemovable(step)).length;
  for (let kept = fixed; kept < Math.min(steps.length - 2, LONG); kept++) {
    for (let echo = 0; echo < ECHOES / 2; echo++) {
      const call = { ...last, echo: echo * 1000 || undefined };
      yield [...steps.slice(0, kept), { ...call, overlap: undefined }, { ...call, id, overlap: last.overlap ?? 0 }];
    }
  }
}

export const PASSES: readonly Pass[] = [
  fewerCalls,
  lessOverlap,
  racingItself,
  lastCallSooner,
  smallerArguments,
  simplerEverywhere,
  (steps) => oneLeafChanged(steps, simplerLeaves),
  compensated,
  merged,
];
