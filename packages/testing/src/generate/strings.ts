import fc from 'fast-check';
import { formatted } from './formats';
import type { Limits } from './limits';
import { isWithin, lengthsOf } from './range';

const WORDS = ['a', 'b', 'c', 'A', '', ' ', ' a ', '0', '1', '42', 'true', 'é', '😀'];
const LONGEST = 2000;

// fast-check cannot generate from these. Without them a pattern matches more, and the schema sorts that out.
const ASSERTIONS = /\(\?<?[=!](?:\\.|\[(?:\\.|[^\]\\])*\]|\((?:\\.|[^()\\])*\)|[^()\\[])*\)|(?<!\\)\\[bB]/g;

function matching(pattern: RegExp, minLength: number): fc.Arbitrary<string>[] {
  const size = minLength > 80 ? 'large' : minLength > 8 ? 'medium' : 'small';
  try {
    const plain = new RegExp(pattern.source.replace(ASSERTIONS, ''), pattern.flags.replace(/[^msu]/g, ''));
    return [fc.stringMatching(plain, { size })];
  } catch {
    // The other generators may still hit the pattern. If none does, the sieve says so.
    return [];
  }
}

function freeText(limits: readonly Limits[]): fc.Arbitrary<string> {
  const affix = (key: 'prefix' | 'infix' | 'suffix'): string => limits.map((limit) => limit[key] ?? '').join('');
  const [before, after] = [affix('prefix'), affix('infix') + affix('suffix')];
  const lengths = lengthsOf(limits);
  const minLength = Math.max(0, lengths.minLength - before.length - after.length);
  const maxLength = Math.max(minLength, lengths.maxLength - before.length - after.length);
  const longest = maxLength <= LONGEST ? maxLength : minLength + 40;
  return fc
    .oneof(
      { weight: 5, arbitrary: fc.constantFrom(...WORDS).map((word) => word.padEnd(minLength, 'a')) },
      { weight: 4, arbitrary: fc.string({ minLength, maxLength, size: 'small' }) },
      { weight: 1, arbitrary: fc.string({ minLength: longest, maxLength: longest }) },
    )
    .map((text) => before + text + after);
}

export function fitsText(limits: readonly Limits[], text: string): boolean {
  // Unlike `test`, `search` ignores the `lastIndex` of a global pattern.
  return isWithin(limits, text.length) && limits.every(({ pattern }) => !pattern || text.search(pattern) >= 0);
}

export function strings(limits: readonly Limits[], accepts: (value: unknown) => boolean): fc.Arbitrary<string> {
  const works = (arbitrary: fc.Arbitrary<string>): boolean =>
    fc.sample(arbitrary, { seed: 0, numRuns: 40 }).some(accepts);
  const everyday = limits.flatMap(({ format }) => (format && formatted(format)) || []).find(works);
  if (everyday) return everyday;
  const { minLength } = lengthsOf(limits);
  const patterned = limits.flatMap(({ pattern }) => (pattern ? matching(pattern, minLength) : []));
  return fc.oneof(...patterned, freeText(limits));
}
