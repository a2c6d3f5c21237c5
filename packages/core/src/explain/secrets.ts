import { tagOf } from '#values/kinds';
import { memoized } from '#values/memo';
import { runtime } from '../base/settings';
import { MASKED } from '../report/masked';

const SECRET_PART =
  /passw(or)?d|passphrase|passcode|secret|token|credential|authorization|cookie|(api|private|access|signing|encryption)key|sessionid|cardnumber|creditcard|securitycode/;

// These are too short to look for inside other words: "shipping" holds no PIN.
const SECRET_WORD = /(^| )(pass|pwd|pin|otp|totp|ssn|cvv|cvc|jwt)( |$)/;

// These count or describe secrets, and hold none.
const HARMLESS =
  /\b(max|min|maximum|total|num|input|output|prompt|completion|reasoning|thinking|cached|used|remaining) tokens\b|\btokens? (count|limit|usage|used|budget|type|per)\b|\btokeni[sz]er|\bsecretar|\bpassword (min |max )?(length|policy)\b/g;

const REPEAT = /\b(confirm|confirmation|repeat|repeated|retype|again|verify|verification)\b/;

function wordsOf(name: string): string {
  return name
    .replace(/(?<=[a-z])(?=[A-Z])|(?=[A-Z][a-z]{2})/g, ' ')
    .toLowerCase()
    .replace(/\P{L}+/gu, ' ')
    .trim();
}

function soundsSecret(name: string): boolean {
  const words = wordsOf(name).replace(HARMLESS, '-');
  return SECRET_WORD.test(words) || SECRET_PART.test(words.replaceAll(' ', ''));
}

/** The test for `configure({ secrets })`. A string is looked for as whole words, in any case and with any separators. */
export function secretNamesOf(given: readonly (string | RegExp)[]): (name: string) => boolean {
  const tests = given.map((entry) => {
    if (typeof entry !== 'string') return (name: string) => name.search(entry) !== -1;
    const sought = new RegExp(`(^| )${[...wordsOf(entry).replaceAll(' ', '')].join(' ?')}s?( |$)`);
    return (name: string) => name === entry || (wordsOf(entry) !== '' && sought.test(wordsOf(name)));
  });
  return memoized((name) => tests.some((test) => test(name)));
}

const knownNames = /* @__PURE__ */ memoized(soundsSecret);

export function isSecretName(name: unknown): boolean {
  if (typeof name !== 'string') return false;
  // Joining copies the characters; a slice alone would keep a huge string alive.
  const start = name.length > 200 ? [...name.slice(0, 200)].join('') : name;
  return knownNames(start) || runtime.secrets?.test(start) === true;
}

/** Beside a secret, such a field holds that secret again, or a near miss. */
export function isRepeatName(name: unknown): boolean {
  return typeof name === 'string' && name.length < 100 && REPEAT.test(wordsOf(name));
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
