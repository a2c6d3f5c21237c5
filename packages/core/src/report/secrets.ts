export const MASKED = '[masked]';

const SECRET_PART =
  /passw(or)?d|passphrase|passcode|secret|token|credential|authorization|cookie|(api|private|access|signing|encryption)key|sessionid|cardnumber|creditcard|securitycode/;

// These are too short to look for inside other words: "shipping" holds no PIN.
const SECRET_WORD = /(^| )(pass|pwd|pin|otp|totp|ssn|cvv|cvc|jwt)( |$)/;

export function isSecretName(name: unknown): boolean {
  if (typeof name !== 'string') return false;
  const words = name
    .slice(0, 200)
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .replace(/[^a-z]+/g, ' ');
  return SECRET_WORD.test(words) || SECRET_PART.test(words.replaceAll(' ', ''));
}

/** Stands in for a secret that no field name gives away. */
export const HIDDEN: unique symbol = Symbol(MASKED);

/** Hides a bare value. The fields of an object have names of their own. */
export function hideBare(value: unknown): unknown {
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'bigint' ? HIDDEN : value;
}
