import { type } from 'arktype';
import { contract, getContracts, guard, returns, validates, withContract } from 'proviso';
import { defineGuard } from 'proviso/extend';
import * as v from 'valibot';
import { z } from 'zod';
import { z as z3 } from 'zod3';
import { misuseOf } from '../contract/caught';

// Each line that must not compile stands beside one that must.

interface User {
  id: string;
  role: 'admin' | 'member';
}
const memberCount = (target: Parameters<typeof getContracts>[0]) => getContracts(target).members.length;

it('a predicate must fit the record and give a verdict', () => {
  class Account {
    balance = 0;

    @contract({
      requires: [
        ({ self, input }) => self.balance >= input,
        // @ts-expect-error no such field
        ({ self }) => self.balanse > 0,
        // @ts-expect-error no second argument
        ({ args }) => args[1] === 0,
        // @ts-expect-error no result yet
        ({ result }) => result === 0,
        // @ts-expect-error the input is a number
        ({ input }: { input: string }) => input === '',
        // @ts-expect-error the arguments are read-only
        ({ args }) => args.pop() === 0,
        // @ts-expect-error no verdict
        ({ input }) => input,
        // @ts-expect-error no verdict
        async () => {},
        // @ts-expect-error no such field
        guard(({ self }) => self.balanse > 0),
      ],
      // @ts-expect-error there is no old
      ensures: ({ old }) => old > 0,
    })
    pay(_amount: number): void {}
  }
  expect(memberCount(Account)).toBe(2);
});

it('a schema must give what the parameter takes', () => {
  class Users {
    @contract({
      requires: [
        z.string(),
        z.number().transform(String),
        z.enum(['a']),
        z3.string(),
        v.string(),
        type('string'),
        validates(z.string()),
        validates(type('string'), v.number()),
        // @ts-expect-error a number
        z.number(),
        // @ts-expect-error may be undefined
        z.string().optional(),
        // @ts-expect-error becomes a number
        z.string().transform(Number),
        // @ts-expect-error a number
        z3.number(),
        // @ts-expect-error a number
        v.number(),
        // @ts-expect-error a number
        type('number'),
        // @ts-expect-error a number
        { labelled: z.number() },
        // @ts-expect-error the second is a number
        validates(z.string(), z.string()),
        // @ts-expect-error there is no third
        validates(z.string(), z.number(), z.number()),
        // @ts-expect-error unknown is not a string
        z.unknown(),
      ],
    })
    rename(_id: string, _version: number): void {}

    // @ts-expect-error parsing would strip the role
    @contract({ requires: z.object({ id: z.string() }) })
    save(_user: User): void {}
  }
  expect(memberCount(Users)).toBe(3);
});

it('a schema must be about the result, and give all of it if it replaces it', () => {
  const Whole = z.object({ id: z.string(), role: z.enum(['admin', 'member']) });
  const Part = z.object({ id: z.string() });
  class Users {
    @contract({
      ensures: [
        Whole,
        Part,
        z.object({ role: z.string() }),
        returns(Part),
        returns(Whole, { parse: true }),
        // @ts-expect-error not an object
        z.string(),
        // @ts-expect-error the id is a string
        z.object({ id: z.number() }),
        // @ts-expect-error the id is a string
        returns(v.object({ id: v.number() })),
        // @ts-expect-error the caller would lose the role
        returns(Part, { parse: true }),
      ],
    })
    async load(): Promise<User> {
      return { id: 'a', role: 'admin' };
    }
  }
  expect(memberCount(Users)).toBe(2);
});

it('a guard must find what it needs', () => {
  const needs = <Key extends string>(_key: Key) =>
    defineGuard<{ input: Record<Key, string> }>({ name: 'needs', check: () => true });
  class Users {
    @contract({
      requires: [
        needs('id'),
        // @ts-expect-error no such field
        needs('email'),
      ],
    })
    save(_user: User): void {}
  }
  expect(memberCount(Users)).toBe(2);
});

it('what is refused when the class is defined does not compile either', () => {
  const run = (_n: number) => 1;
  const definitions = [
    // @ts-expect-error no such option
    () => withContract(run, { require: () => true }),
    // @ts-expect-error not called
    () => withContract(run, { requires: validates }),
    // @ts-expect-error belongs in ensures
    () => withContract(run, { requires: returns(z.number()) }),
    // @ts-expect-error belongs in requires
    () => withContract(run, { ensures: validates(z.number()) }),
    // @ts-expect-error guards do not belong in invariants
    () => withContract(run, { invariants: guard(() => true) }),
    // @ts-expect-error not a class
    () => withContract(run, { throws: new Error() }),
    () => {
      class _Account {
        // @ts-expect-error a field
        @contract()
        balance = 0;
      }
    },
  ];
  for (const define of definitions) expect(misuseOf(define)).toMatch(/^(withContract on run|@contract on balance): /);
});
