import { prototypeOf } from '#values/classes';
import { isObject } from '#values/kinds';
import { runtime } from '../base/settings';
import type { Class } from '../base/types/callable';
import { straightLineOf, type StraightLine, type Variant } from '../engine/straight-line';
import { classPlanOf, type ClassPlan } from '../model/class-plan';
import { attachedPrototypes } from '../objects/open';

const MOST_VARIANTS = 12;
const MOST_ARGUMENTS = 8;
// V8 does not optimize a function beyond a certain size, and the engine is then the faster.
const MOST_PIECES = 62;

/** Makes a fast path for each argument count and class that a hot member is called with. */
export class Specializer<Path> {
  private readonly known: (readonly [arity: number, owner: unknown])[] = [];
  private setting: Variant['setting'] = false;
  /** The newest fast path, which falls back on the older ones and then on `plain`. */
  private newest: Path;

  /** `plain` leads to the engine. */
  constructor(
    private readonly member: Pick<Variant, 'program' | 'body' | 'top'>,
    private readonly plain: Path,
    private readonly make: (line: StraightLine, fallback: Path, arity: number, newTarget: unknown) => Path | undefined,
  ) {
    this.newest = plain;
  }

  /** What the wrapper should call from now on, if there is a new fast path for a call like this. */
  specialize(receiver: unknown, arity: number): Path | undefined {
    const { member, known } = this;
    const setting = runtime.slow;
    if (setting === true) return undefined;
    // The variants for the earlier settings would only stand in the way.
    if (setting !== this.setting) [this.setting, known.length, this.newest] = [setting, 0, this.plain];
    if (known.length >= MOST_VARIANTS || arity > MOST_ARGUMENTS) return undefined;
    const constructs = member.program.plan.member.kind === 'constructor';
    let classPlan: ClassPlan | undefined;
    if (constructs) {
      // A function constructor that is called on an existing object has no `new.target` to construct.
      if (typeof receiver !== 'function') return undefined;
      classPlan = classPlanOf((receiver as Class).prototype);
    } else if (member.program.watched) {
      const prototype = isObject(receiver) ? (attachedPrototypes.get(receiver) ?? prototypeOf(receiver)) : null;
      if (prototype === null) return undefined;
      classPlan = classPlanOf(prototype);
    }
    const owner = constructs ? receiver : classPlan;
    if (known.some((variant) => variant[0] === arity && variant[1] === owner)) return undefined;
    const line = straightLineOf({ ...member, setting, classPlan });
    if (line === undefined || line.pieces.length > MOST_PIECES) return undefined;
    known.push([arity, owner]);
    const made = this.make(line, this.newest, arity, constructs ? receiver : undefined);
    return made && (this.newest = made);
  }
}
