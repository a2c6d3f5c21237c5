import fc from 'fast-check';

const matching = (pattern: RegExp) => (): fc.Arbitrary<string> => fc.stringMatching(pattern);
const base64url = (value: unknown): string => Buffer.from(JSON.stringify(value)).toString('base64url');

const isoSlices =
  (start: number, ends: number[], zone = '') =>
  (): fc.Arbitrary<string> =>
    fc
      .tuple(fc.integer({ min: 0, max: Date.UTC(2100, 0) }), fc.constantFrom(...ends))
      .map(([time, end]) => new Date(time).toISOString().slice(start, end) + zone);

// The code under test may really send mail or fetch, so addresses lie in the domains reserved for examples.
const url = matching(/^https?:\/\/([a-z]{1,6}\.)?example\.(com|org)(\/[a-z0-9]{0,6}){0,3}(\?[a-z]=[a-z0-9]{0,4})?$/);
const hostname = matching(/^([a-z]{1,6}\.)?example\.(com|org)$/);
const email = matching(/^[a-zA-Z][a-z0-9]{0,7}([.+_-][a-z0-9]{1,4})?@example\.(com|org)$/);

function withCheckDigit(digits: string): string {
  const sum = [...digits].reverse().reduce((total, digit, index) => {
    const value = Number(digit) * (index % 2 === 0 ? 2 : 1);
    return total + (value > 9 ? value - 9 : value);
  }, 0);
  return `${digits}${(10 - (sum % 10)) % 10}`;
}

function germanIban(account: string): string {
  return `DE${String(98n - (BigInt(`${account}131400`) % 97n)).padStart(2, '0')}${account}`;
}

const FORMATS: Readonly<Record<string, () => fc.Arbitrary<string>>> = {
  url,
  uri: url,
  hostname,
  domain: hostname,
  email,
  rfcemail: email,
  uuid: () => fc.uuid({ version: [4, 7] }),
  ulid: () => fc.ulid(),
  cuid: matching(/^c[a-z0-9]{24}$/),
  cuid2: matching(/^[a-z][a-z0-9]{23}$/),
  nanoid: matching(/^[\w-]{21}$/),
  ip: () => fc.oneof(fc.ipV4(), fc.ipV6()),
  ipv4: () => fc.ipV4(),
  ipv6: () => fc.ipV6(),
  cidr: () => fc.oneof(fc.ipV4(), fc.ipV6()).map((address) => `${address}/24`),
  cidrv6: () => fc.ipV6().map((address) => `${address}/64`),
  date: isoSlices(0, [10]),
  time: isoSlices(11, [19, 23, 16]),
  datetime: isoSlices(0, [19, 23, 16], 'Z'),
  duration: matching(/^P[1-9]D(T[1-9]H)?$/),
  base64: () => fc.base64String(),
  base64url: () => fc.string().map(base64url),
  emoji: () => fc.constantFrom('😀', '👍🏽', '🎉'),
  jwt: () => fc.string().map((sub) => `${base64url({ alg: 'HS256', typ: 'JWT' })}.${base64url({ sub })}.c2ln`),
  creditcard: () => fc.stringMatching(/^4\d{14}$/).map(withCheckDigit),
  iban: () => fc.stringMatching(/^\d{18}$/).map(germanIban),
};

/** Everyday values of a named format, however its vendor spells the name. */
export function formatted(format: string): fc.Arbitrary<string> | undefined {
  const name = format.replace(/[-_]/g, '');
  return Object.hasOwn(FORMATS, name) ? FORMATS[name]?.() : undefined;
}
