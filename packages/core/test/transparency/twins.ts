import fc from 'fast-check';
import { ALWAYS, FIELDS, MEMBERS } from './members';

export interface Twins {
  /** The body of a function of `decorate`, `ran` and `error` that returns the class. */
  readonly source: string;
  readonly calls: readonly (readonly [code: string, n: number])[];
}

const asClass = (head: string, members: string[], body: string) =>
  `class ${head} { #secret = 7; constructor() { ${body} } ${members.join(' ').replaceAll('SECRET', '#secret')} }`;

function asFunction(members: string[]) {
  const define = (holder: string, list: string[]) =>
    `Object.defineProperties(${holder}, Object.getOwnPropertyDescriptors({ ${list.join().replaceAll('static ', '')} }));`;
  const statics = members.filter((member) => member.startsWith('static'));
  const others = members.filter((member) => !statics.includes(member));
  return `function Base() { this.SECRET = 7; ${FIELDS} } ${define('Base', statics)} ${define('Base.prototype', others)}`;
}

const SHAPES: Record<string, (members: string[]) => string> = {
  class: (members) => `Made = decorate(${asClass('Base', members, FIELDS)});`,
  'decorated parent': (members) =>
    `const Base = decorate(${asClass('Base', members, FIELDS)}); Made = ${asClass('Sub extends Base', [], 'super(); this.more = 1;')};`,
  'decorated child': (members) => `${asClass('Base', members, FIELDS)} Made = decorate(class Sub extends Base {});`,
  function: (members) => `${asFunction(members)} Made = decorate(Base);`,
  'function with a child': (members) =>
    `${asFunction(members)} const Parent = decorate(Base);
    Made = function Sub() { Parent.call(this); this.more = 1; };
    Object.setPrototypeOf(Made, Parent); Object.setPrototypeOf(Made.prototype, Parent.prototype);`,
};

export const twins: fc.Arbitrary<Twins> = fc
  .tuple(fc.constantFrom(...Object.keys(SHAPES)), fc.subarray(Object.keys(MEMBERS), { maxLength: 8 }))
  .chain(([shape, members]) => {
    const own = members.flatMap((member) => MEMBERS[member]!);
    const code = fc.oneof(fc.constantFrom(...ALWAYS), fc.constantFrom(...(own.length > 0 ? own : ALWAYS)));
    return fc.record({
      source: fc.constant(`let Made; ${SHAPES[shape]!(members)} return Made;`),
      calls: fc.array(fc.tuple(code, fc.nat(3)), { minLength: 1, maxLength: 16, size: 'max' }),
    });
  });
