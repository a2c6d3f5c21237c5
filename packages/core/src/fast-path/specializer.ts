import { evaluate } from '#platform';
import { prototypeOf } from '#values/classes';
import { isObject } from '#values/kinds';
import { isThenable } from '#values/promises';
import { runtime } from '../base/settings';
import type { Callable, Class } from '../base/types/callable';
import { Frame, type Program, type Step } from '../engine/frame';
import { proceed, proceedAsync } from '../engine/run';
import { classPlanOf, type ClassPlan } from '../model/class-plan';
import type { Member } from '../model/member';
import { covers } from '../objects/copied-methods';
import { attachedPrototypes } from '../objects/open';
import { beginWork } from '../objects/reading';
import type { Finding } from '../objects/rules';
import { parsedBy } from '../schemas/guard-definition';
import { isTooDeep } from '../schemas/too-deep';
import { hadToWait, isPlainZod, isZod, type ZodResult } from '../schemas/zod';
import { isUsualRefusal, refuse } from './refusal';
import { writeVariant } from './source';
import type { Resume, Variant } from './variant';

/** The wrapper that a fast path serves. */
interface Host {
  readonly member: Member;
  readonly body: Callable;
  readonly wrapper: Callable;
  /** Leads to the engine. */
  readonly plain: Callable;
  slowDown(): void;
}

const MOST_VARIANTS = 12;
const MOST_ARGUMENTS = 8;
// V8 does not optimize a function beyond a certain size, and the engine is then the faster.
const MOST_STEPS = 66;

/** Whether the fast path can write out the step. Other guards need a frame, and async predicates need tracking. */
function isStraight({ condition, tracked }: Step, async: boolean, watched: boolean): boolean {
  if (condition === undefined) return true;
  // While a call waits for its schema, its object may change.
  if (condition.guard !== undefined)
    return parsedBy(condition.guard) !== undefined && condition.schemas.every(async && !watched ? isZod : isPlainZod);
  return !async || (condition.asyncTest === undefined && !tracked);
}

/** Asks for a fast path for each argument count and class that a member is called with. */
export class Specializer {
  private readonly known: (readonly [arity: number, owner: unknown])[] = [];
  private setting: Variant['setting'] = false;

  constructor(
    private readonly program: Program,
    private readonly wrapped: Host,
  ) {}

  specialize(receiver: unknown, arity: number, fallback: Callable): Callable | undefined {
    const { program, wrapped, known } = this;
    const setting = runtime.slow;
    if (setting === true) return undefined;
    // The variants for the earlier settings would only stand in the way.
    if (setting !== this.setting) [this.setting, known.length, fallback] = [setting, 0, wrapped.plain];
    if (known.length >= MOST_VARIANTS || arity > MOST_ARGUMENTS) return undefined;
    const constructs = wrapped.member.kind === 'constructor';
    let classPlan: ClassPlan | undefined;
    if (constructs) {
      // A function constructor that is called on an existing object has no `new.target` to construct.
      if (typeof receiver !== 'function') return undefined;
      classPlan = classPlanOf((receiver as Class).prototype);
      if (!classPlan.instanceInspected) return undefined;
    } else if (program.watched) {
      const prototype = isObject(receiver) ? (attachedPrototypes.get(receiver) ?? prototypeOf(receiver)) : null;
      if (prototype === null) return undefined;
      classPlan = classPlanOf(prototype);
      // A method that was copied to another class brings rules that this plan does not have.
      if (!covers(classPlan, wrapped.member.holder)) return undefined;
      // The engine follows the promise of a lazy object in ways of its own.
      if (program.plan.flavor === 'async' && (classPlan.lazy || !classPlan.watched)) return undefined;
      if (classPlan.rollback || classPlan.except?.includes(wrapped.member.key)) return undefined;
    }
    const owner = constructs ? receiver : classPlan;
    if (known.some((variant) => variant[0] === arity && variant[1] === owner)) return undefined;
    known.push([arity, owner]);
    const { source, scope } = writeVariant({
      program,
      arity,
      setting,
      classPlan,
      construction: constructs ? { newTarget: receiver, original: wrapped.member.original } : undefined,
      body: wrapped.body,
      fallback,
      resume: this.resumer(classPlan, setting),
    });
    return evaluate<Callable>(source, scope) ?? fallback;
  }

  private resumer(classPlan: ClassPlan | undefined, setting: Variant['setting']): Resume {
    const { program, wrapped } = this;
    const bodyIndex = program.steps.findIndex(({ op }) => op === 'body');
    return (index, rule, value, threw, receiver, args, state, olds, result, woken, activation) => {
      const frame = new Frame(program, wrapped.body, receiver, args, woken ?? wrapped.wrapper);
      const step = program.steps[index]!;
      // The engine finds out which argument was too deep for its schema, by parsing again.
      const tooDeep = step.op === 'guard' && threw && isTooDeep(value, step.completed ? result : args);
      const again = step.op === 'guard' && (!threw || tooDeep);
      frame.next = again ? index : index + 1;
      frame.asserting = setting !== 'off';
      frame.modes = typeof setting === 'function' ? setting : undefined;
      frame.watched = state;
      frame.activation = activation;
      frame.olds = olds;
      frame.result = result;
      frame.awaited = woken !== undefined;
      frame.accepted = !program.steps.slice(index).some(({ fallback }) => fallback);
      if (wrapped.member.kind === 'constructor' && index > bodyIndex) frame.self = result;
      // A predicate has turned out to be async, which only the engine can follow across an await.
      if (frame.async && step.condition?.test && isThenable(value)) wrapped.slowDown();

      if (woken && state) beginWork(state);
      const run = frame.async && !woken ? proceedAsync : proceed;
      if (again) {
        if (!tooDeep) frame.parsedAhead = value as ZodResult[];
        return run(frame);
      }
      if (value === false && !threw && isUsualRefusal(frame, step)) return refuse(frame, step);
      // As the engine answers for a schema that looked plain.
      if (step.op === 'guard' && hadToWait(value)) return run(frame, step, Promise.resolve(false), false);
      if (rule === undefined) return run(frame, step, value, threw);
      return run(frame, step, { rule: classPlan!.rules[rule]!, value, threw } satisfies Finding, false);
    };
  }
}

export function specializerFor(program: Program, wrapped: Host): Specializer | undefined {
  const { plan, steps, guards, watched } = program;
  const async = plan.flavor === 'async';
  if (!async && (plan.flavor !== 'sync' || (watched && plan.member.returnsPromises))) return undefined;
  if (steps.length > MOST_STEPS || plan.rescue) return undefined;
  if (plan.inheritsGuards || (plan.member.kind === 'constructor' && guards.length > 0)) return undefined;
  return steps.every((step) => isStraight(step, async, watched)) ? new Specializer(program, wrapped) : undefined;
}
