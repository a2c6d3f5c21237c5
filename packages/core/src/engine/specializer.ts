import { codegen } from '#codegen';
import type { Variant } from '../fast-path/variant';
import { finishConstruction, stateOf } from '../objects/lifecycle';
import { STATE } from '../objects/state';
import { classPlanOf, type ClassPlan } from '../plan/class-plan';
import { runtime } from '../runtime/settings';
import { isObject } from '../runtime/values';
import type { Callable, Class } from '../types/callable';
import { Frame } from './frame';
import { proceed } from './run';
import type { Site } from './site';
import type { Program } from './step';

const MOST_VARIANTS = 12;
const MOST_ARGUMENTS = 8;

/** Asks for a fast path for each argument count and class that a member is called with. */
export class Specializer {
  private readonly known: (readonly [arity: number, owner: unknown])[] = [];

  private constructor(
    private readonly program: Program,
    private readonly site: Site,
  ) {}

  static for(program: Program, site: Site): Specializer | undefined {
    return program.plan.flavor === 'sync' && program.guards.length === 0 ? new Specializer(program, site) : undefined;
  }

  specialize(receiver: unknown, arity: number, fallback: Callable): Callable | undefined {
    const { program, site, known } = this;
    if (runtime.slow || known.length >= MOST_VARIANTS || arity > MOST_ARGUMENTS) return undefined;
    const constructs = site.member.kind === 'constructor';
    let classPlan: ClassPlan | undefined;
    if (constructs) {
      classPlan = classPlanOf((receiver as Class).prototype);
      if (!classPlan.searched) return undefined;
    } else if (program.watched) {
      const prototype = isObject(receiver) ? (Object.getPrototypeOf(receiver) as object | null) : null;
      if (prototype === null) return undefined;
      classPlan = classPlanOf(prototype);
    }
    const owner = constructs ? receiver : classPlan;
    if (known.some((variant) => variant[0] === arity && variant[1] === owner)) return undefined;
    known.push([arity, owner]);
    return codegen!.variant({
      program,
      arity,
      classPlan,
      construction: constructs ? { newTarget: receiver, original: site.member.original } : undefined,
      body: site.body,
      fallback,
      resume: this.resume,
      runtime,
      finishConstruction,
      STATE,
      stateOf,
    });
  }

  /** Hands a call that left the beaten track to the engine, at the step where it did. */
  private readonly resume: Variant['resume'] = (index, value, threw, receiver, args, state, olds, result) => {
    const { program, site } = this;
    const frame = new Frame(program, site.body, receiver, args, site.wrapper);
    const bodyIndex = program.steps.findIndex(({ op }) => op === 'body');
    frame.next = index + 1;
    frame.watched = state;
    frame.olds = olds;
    frame.started = index >= bodyIndex;
    frame.accepted = program.steps[index]!.op !== 'assert' || !program.steps.slice(index).some((step) => step.fallback);
    frame.result = result;
    if (site.member.kind === 'constructor' && index > bodyIndex) frame.self = result;
    return proceed(frame, program.steps[index], value, threw);
  };
}
