import type { Sent } from './fields';
import { mayPass } from './rules';
import { NOT_A_DATE, plain, READERS, Unclear } from './scalars';
import type { Scalar, Shape } from './shape';

/** What the schema is given for one value that is not blank, or an `Unclear`. */
export function readValue(value: Sent, shape: Shape): unknown {
  if (shape.kind === 'unknown') return value;
  if (typeof value !== 'string') return new Unclear('This field does not take a file');
  switch (shape.kind) {
    case 'choice':
      return shape.values.find((one) => String(one) === value) ?? value;
    case 'boolean':
      return shape.no ? value : READERS.boolean(plain(value));
    case 'number':
    case 'bigint':
    case 'date': {
      const text = plain(value);
      const read = READERS[shape.kind](text);
      if (!shape.asText) return read;
      if (read instanceof Unclear) return read === NOT_A_DATE && hasOwnFormat(shape, text) ? text : read;
      return spellings(read, text).find((spelling) => mayPass(shape.rules, spelling)) ?? text;
    }
    default:
      return value;
  }
}

/** Ways to write what was read, so that the schema's conversion comes to the same value. */
function spellings(read: number | bigint | Date, text: string): string[] {
  // `parseInt` stops at an exponent.
  if (!(read instanceof Date)) return /e/i.test(text) ? [String(read)] : [];
  const iso = read.toISOString();
  if (text.includes('W')) return [iso.slice(0, 10), iso];
  // `Date` takes a time without an offset to be in the server's zone.
  return /[T ][\d:.]+$/.test(text) ? [`${text.replace(' ', 'T')}Z`, iso] : [];
}

/** A schema that asks for `12/31/2030` or a timestamp has settled what the text means. */
function hasOwnFormat({ rules }: Scalar, text: string): boolean {
  const usual = ['2030-12-31', '2030-12-31T23:30', '2030-12-31T23:30:00Z', '2030-12-31T23:30:00.000Z'];
  return mayPass(rules, text) && !usual.some((date) => mayPass(rules, date));
}

/** A word that the schema takes for no, if it has its own words. A codec of the user's may refuse to give one. */
export function wordForNo({ no }: Scalar): string | undefined {
  try {
    const word = no?.();
    if (word instanceof Promise) word.catch(() => {});
    return typeof word === 'string' ? word : undefined;
  } catch {
    return undefined;
  }
}
