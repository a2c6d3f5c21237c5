// Hides the secrets of a call that are passed bare, and known only by the name of their parameter or of the member.
import { factsOf } from '../facts/facts';
import type { Invocation } from '../report/evidence';
import { hide } from './echoes';
import { HIDDEN, hideBare, isRepeatName, isSecretName } from './secrets';

function hiddenByName({ program }: Invocation, value: unknown): unknown {
  return isSecretName(program.plan.name) ? hideBare(value) : value;
}

export function shownArgs(call: Invocation): unknown[] {
  const names = factsOf(call.program.plan.member.original).parameters;
  // Where the compiler has hidden the names, any bare value may be a secret.
  if (names.some((name) => name?.[0] === '_' && /^_x\d*$/.test(name))) return call.args.map(hideBare);
  return call.args.map((arg, index) => {
    // The last parameter may be a rest parameter.
    const name = names[Math.min(index, names.length - 1)];
    const secret =
      isSecretName(name) || (typeof arg === 'string' && index > 0 && isRepeatName(name) && names.some(isSecretName));
    return secret && arg !== undefined && arg !== null ? hide(arg) : hiddenByName(call, arg);
  });
}

/** The result or an old value, which may be one of the secret arguments again. */
export function shownValue(call: Invocation, value: unknown): unknown {
  const hidden = shownArgs(call).some((arg, index) => arg === HIDDEN && call.args[index] === value);
  return hidden ? HIDDEN : hiddenByName(call, value);
}
