import { tagOf } from '#values/kinds';
import { memoized } from '#values/memo';

export const MASKED = '[masked]';

const SECRET_PART =
  /passw(or)?d|passphrase|passcode|secret|token|credential|authorization|cookie|(api|private|access|signing|encryption)key|sessionid|cardnumber|creditcard|securitycode/;

// These are too short to look for inside other words: "shipping" holds no PIN.
const SECRET_WORD = /(^| )(pass|pwd|pin|otp|totp|ssn|cvv|cvc|jwt)( |$)/;

function soundsSecret(name: string): boolean {
  const words = name
    .replace(/(?<=[a-z])(?=[A-Z])|(?=[A-Z][a-z]{2})/g, ' ')
    .toLowerCase()
    .replace(/[^a-z]+/g, ' ');
  return SECRET_WORD.test(words) || SECRET_PART.test(words.replaceAll(' ', ''));
}

const knownNames = /* @__PURE__ */ memoized(soundsSecret);

export function isSecretName(name: unknown): boolean {
  return typeof name === 'string' && (name.length > 200 ? soundsSecret(name.slice(0, 200)) : knownNames(name));
}

/** Stands in for a secret that no field name gives away. */
export const HIDDEN: unique symbol = Symbol(MASKED);

/** Hides a bare value, or a list of them. The fields of an object have names of their own. */
export function hideBare(value: unknown): unknown {
  try {
    return /^(String|Number|BigInt|Array|Set)$/.test(tagOf(value)) ? HIDDEN : value;
  } catch {
    return HIDDEN;
  }
}
