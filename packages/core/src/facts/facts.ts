// JavaScript shows some facts only in a function's source, which compilers and minifiers rewrite. So each is a guess.
import { sourceOf } from '#values/classes';
import { memoized } from '#values/memo';
import { loweredFrom } from './async';
import { declaresField, hasPrivateFields, isConstructedBy } from './classes';
import { codeOf, textOf, type Subject } from './code';
import { comparedParameter, differsFromOld } from './conditions';
import { NATIVE, parameters, restParameter } from './parameters';
import { pathsRead, propertiesRead } from './paths';
import { hasClassSyntax } from './patterns';

const says =
  (pattern: RegExp) =>
  (subject: Subject): boolean =>
    pattern.test(codeOf(subject));

const READERS = {
  /** The source, without what test tools have put into it. */
  text: textOf,
  words: (subject: Subject) => codeOf(subject).split(/\W+/),
  isNative: (subject: Subject) => sourceOf(subject).includes('[native code]') && NATIVE.test(codeOf(subject)),
  /** A bound copy of a method, a spy or a MobX action still calls the method, and none of them is an arrow. */
  isArrow: says(/^(async\s*)?(\(|[\w$]+\s*=>)/),
  parameters,
  restParameter,

  loweredFrom,
  /** A compiled async method only forwards to its body, whose source is out of sight. */
  onlyForwards: says(/\.apply\(this,\s*arguments\);?\s*\}$/),
  /** A minifier moves the statements before a `return` into it. */
  returnsNewPromise: says(/\breturn\b(?:[^;]*[,?:&|])?\s*new\s+Promise\b/),
  /** Whether a predicate that is not async looks as if it goes on after a wait. */
  continuesLater: says(/\.then\(|__awaiter/),

  hasClassSyntax,
  hasPrivateFields,
  callsMakeAutoObservable: says(/makeAutoObservable/),
  isConstructedBy,
  declaresField: (target: Subject) => (key: string | symbol, arrow: Subject) => declaresField(target, key, arrow),

  comparedParameter,
  differsFromOld,
  /** Only a function that calls another can have called `forAll`. */
  makesCalls: (subject: Subject) => /[\w$\])>.]\(/.test(codeOf(subject).replace(/^[^(=]*\(/, '')),
  negatesForAll: says(/!\s*(\(0,\s*)?[\w$.]*forAll\b/),
  paths: pathsRead,
  properties: (subject: Subject) => propertiesRead(subject),
  propertiesOf: (subject: Subject) => memoized((root) => propertiesRead(subject, root)),
};

export type Facts = { readonly [Name in keyof typeof READERS]: ReturnType<(typeof READERS)[Name]> };

/** The prototype of all facts, which reads each when it is first asked for. */
const LAZY = {};

for (const [name, read] of Object.entries(READERS)) {
  Object.defineProperty(LAZY, name, {
    get(this: { readonly subject: Subject }): unknown {
      const value = read(this.subject);
      Object.defineProperty(this, name, { value });
      return value;
    },
  });
}

const unread = (subject: Subject): Facts => Object.assign(Object.create(LAZY) as Facts, { subject });
const ofSource = memoized(unread);
const ofFunction = new WeakMap<object, Facts>();

/** All that Proviso reads from the source of a function. Comments and strings are not code. */
export function factsOf(subject: Subject): Facts {
  if (typeof subject === 'string') return ofSource(subject);
  return ofFunction.get(subject) ?? ofFunction.set(subject, unread(subject)).get(subject)!;
}
