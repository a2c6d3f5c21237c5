import { contract, guard, returns, validates } from 'proviso';
import { z } from 'zod';
import { caught, firstFrameOf, misuseOf } from './caught';

type Untyped = (...args: unknown[]) => void;
const untyped = contract as unknown as (...options: unknown[]) => Untyped;
const uncalled = contract as Untyped;
const yes = () => true;

function onMethod(options: unknown) {
  class Account {
    @untyped(options)
    pay() {}
  }
  return Account;
}

const NO_CONDITION = 'but must be a predicate, a schema or a guard.';
const UNDEFINED = `is undefined, ${NO_CONDITION} Is it defined further down, or in a circular import?`;

describe('options, when the class is defined', () => {
  it.each([
    [
      { require: yes },
      "there is no option 'require'. The options are requires, old, ensures, invariants, throws, layer, async, rescue, accessor.",
    ],
    [
      { toString: yes },
      "there is no option 'toString'. The options are requires, old, ensures, invariants, throws, layer, async, rescue, accessor.",
    ],
    [undefined, 'the options must be an object, but are undefined.'],
    [null, 'the options must be an object, but are null.'],
    [yes, 'the options must be an object, but are a function.'],
    [[yes], 'the options must be an object, but are an array.'],
    [z.string(), 'a condition needs a clause, as in { requires: … }.'],
    [guard(yes), 'a condition needs a clause, as in { requires: … }.'],
    [{ requires: undefined }, `a condition in requires ${UNDEFINED}`],
    [{ ensures: [yes, undefined] }, `a condition in ensures ${UNDEFINED}`],
    [{ requires: new Array(1) }, `a condition in requires ${UNDEFINED}`],
    [{ invariants: { 'is open': undefined } }, `'is open' in invariants ${UNDEFINED}`],
    [{ requires: true }, `a condition in requires is a boolean, ${NO_CONDITION}`],
    [{ requires: [[yes]] }, `a condition in requires is an array, ${NO_CONDITION}`],
    [{ requires: { outer: { inner: yes } } }, `'outer' in requires is an object, ${NO_CONDITION}`],
    [{ requires: new Map([['a', yes]]) }, `a condition in requires is an object, ${NO_CONDITION}`],
    [{ requires: validates }, `a condition in requires makes guards, and must be called: ${validates.name}(…).`],
    [{ ensures: { shape: returns } }, `'shape' in ensures makes guards, and must be called: ${returns.name}(…).`],
    [{ requires: guard }, `a condition in requires makes guards, and must be called: ${guard.name}(…).`],
    [{ requires: returns(z.string()) }, 'returns belongs in ensures, not in requires.'],
    [{ ensures: validates(z.string()) }, 'validates belongs in requires, not in ensures.'],
    [{ invariants: guard(yes) }, 'guard belongs in requires or ensures, not in invariants.'],
    [{ old: undefined }, 'old must be a function.'],
    [{ throws: undefined }, 'throws must be an error class or an array of them.'],
    [{ throws: [Error, new Error()] }, 'throws must be an error class or an array of them.'],
    [{ throws: yes }, 'throws must be an error class or an array of them.'],
    [{ layer: 1 }, 'layer must be a string.'],
    [{ async: 'yes' }, 'async must be true or false.'],
    [{ accessor: 'value' }, "accessor must be 'get' or 'set'."],
    [{ accessor: 'get' }, "accessor is 'get', but this is no getter."],
    [{ accessor: 'set' }, "accessor is 'set', but this is no setter."],
  ])('%#: refuses and names the member', (options, problem) => {
    expect(misuseOf(() => onMethod(options))).toBe(`@contract on pay: ${problem}`);
  });

  it('takes undefined for an option that checks nothing', () => {
    expect(new (onMethod({ layer: undefined, async: undefined, accessor: undefined }))().pay()).toBeUndefined();
  });

  it("starts the stack outside the library's source", () => {
    expect(firstFrameOf(caught(() => onMethod(null)))).not.toMatch(/core.src/);
  });
});

describe('the place', () => {
  const FIELD = 'a field cannot carry it. Use a method or an accessor, or put @invariant on the class.';

  it('is not a field', () => {
    const define = () => {
      class _Account {
        @untyped()
        pay = () => {};
      }
    };
    expect(misuseOf(define)).toBe(`@contract on pay: ${FIELD}`);
  });

  it.each([
    [{ async: true }, 'a constructor cannot be async.'],
    [{ accessor: 'get' }, 'a class is no accessor.'],
  ])('is a class, and the options are %p', (options, problem) => {
    const define = () => {
      @untyped(options)
      class _Account {}
    };
    expect(misuseOf(define)).toBe(`@contract on _Account: ${problem}`);
  });

  it('is a setter, which cannot be async', () => {
    const define = () => {
      class _Account {
        @untyped({ async: true })
        set limit(_n: number) {}
      }
    };
    expect(misuseOf(define)).toBe('@contract on limit: a setter cannot be async.');
  });

  // What compilers other than this one pass, and what this one refuses to compile.
  class Account {}
  const OBSOLETE =
    'the compiler used an obsolete form of decorators. Switch "experimentalDecorators" on in tsconfig.json.';
  it.each([
    [[Account.prototype, 'pay', 0], 'pay: a parameter cannot carry it. Put it on the method.'],
    [[Account, undefined, 0], 'Account: a parameter cannot carry it. Put it on the class.'],
    [[Account.prototype, Symbol('pay'), { initializer: yes }], `[pay]: ${FIELD}`],
    [[yes], 'yes: it is not a class. Use withContract for a function.'],
    [[{ kind: 'method', key: 'pay', placement: 'prototype', descriptor: {} }], `pay: ${OBSOLETE}`],
    [[{ kind: 'class', elements: [] }], `a class: ${OBSOLETE}`],
    [[], `a class: ${OBSOLETE}`],
    [
      [yes, { kind: 'method', name: 'pay' }],
      'pay: the compiler gave no context.metadata. Use TypeScript 5.2 or later, or experimentalDecorators.',
    ],
  ])('%#: is told from the arguments', (args, problem) => {
    expect(misuseOf(() => contract()(...(args as never[])))).toBe(`@contract on ${problem}`);
  });
});

describe('missing parentheses', () => {
  it('on a method', () => {
    const define = () => {
      class _Account {
        @uncalled
        pay() {}
      }
    };
    expect(misuseOf(define)).toBe('@contract on pay: the parentheses are missing. Write @contract(…).');
  });

  it('on a class', () => {
    const define = () => {
      @uncalled
      class _Account {}
    };
    expect(misuseOf(define)).toBe('@contract on _Account: the parentheses are missing. Write @contract(…).');
  });
});

it.each([undefined, z.string(), validates, guard(yes)])('%#: guard takes nothing but a predicate', (given) => {
  expect(misuseOf(() => guard(given as never))).toBe(
    'guard takes a predicate. Schemas and built-in conditions are guards already.',
  );
});
