// An override has run the guards that it inherits. Its call of super.method() must not run them again.
import { asyncStorage } from '#platform';
import { SHARED } from '../base/keys';
import { sharedState } from '../base/shared-state';
import type { GuardDefinition } from '../base/types/guard';
import { sameMember } from '../model/member';
import type { Frame } from './frame';

interface Override {
  readonly frame: Frame;
  readonly outer: Override | undefined;
}

const stack = sharedState(SHARED.overrides, () => ({ top: undefined as Override | undefined, used: false }));
const storage = asyncStorage<Override>(SHARED.overrides);

/** Runs the body of an override that inherits guards. */
export function asOverride(frame: Frame, body: () => unknown): unknown {
  const outer = stack.top;
  stack.top = { frame, outer };
  stack.used = true;
  try {
    if (storage === undefined) return body();
    return storage.run({ frame, outer: nearest(storage.getStore(), () => true) }, body);
  } finally {
    stack.top = outer;
  }
}

function nearest(override: Override | undefined, fits: (frame: Frame) => boolean): Override | undefined {
  while (override !== undefined && (override.frame.ended || !fits(override.frame))) override = override.outer;
  return override;
}

export function sameArguments(a: readonly unknown[], b: readonly unknown[]): boolean {
  return Array.from(a.length > b.length ? a : b).every((_, index) => Object.is(a[index], b[index]));
}

/** Whether the current call could be one through `super`. */
export function withinOverride(): boolean {
  return stack.top !== undefined || (stack.used !== false && storage?.getStore() !== undefined);
}

/** The call of an override that has made this call through `super`. */
export function overrideOf({ self, program: { plan } }: Frame): Frame | undefined {
  if (!withinOverride()) return undefined;
  const fits = (other: Frame): boolean => other.self === self && sameMember(other.program.plan.member, plan.member);
  const override = (nearest(stack.top, fits) ?? nearest(storage?.getStore(), fits))?.frame;
  const { holder } = plan.member;
  return override && holder && Object.prototype.isPrototypeOf.call(holder, override.program.plan.member.holder!)
    ? override
    : undefined;
}

/** The guards that a call has to run. */
export function guardsOf(frame: Frame): readonly GuardDefinition[] {
  const { guards } = frame.program;
  const override = guards.length > 0 ? overrideOf(frame) : undefined;
  if (override === undefined) return guards;
  return sameArguments(override.args, frame.args)
    ? []
    : guards.filter(({ repeatsOnSuper }) => repeatsOnSuper !== false);
}
