import { contract, ContractUsageError, guard, invariant, returns, validates, withContract } from 'proviso';
import { auditLog, auth, businessRule, owns, rateLimit } from 'proviso/conditions';
import { describeContracts } from 'proviso/devtools';
import { defineGuard } from 'proviso/extend';
import { follows, protocol } from 'proviso/protocol';
import { z } from 'zod';
import { Account } from './account';

const belowLegend = (...subjects: Parameters<typeof describeContracts>) =>
  describeContracts(...subjects).replace(/^[^]*?\n(?=## )/, '');

describe('success', () => {
  test('a whole page', () => {
    expect(describeContracts(Account)).toMatchInlineSnapshot(`
      "# Contracts

      - A **guard** refuses bad input and callers. It always runs, and no subclass can weaken it.
      - An **assertion** finds bugs. It stops a call only in \`enforce\` mode, and a subclass may add an alternative to a required one.
      - In a condition, \`self\` is the object, \`args\` the arguments, \`input\` the first of them, and \`result\` what the call returns.
      - A member that is not named here has no contract.

      ## \`Account\`

      ### Invariants

      All of these hold. They are checked after construction, before and after each call from outside, and after each write to a field from outside.

      - **Assertion** “stays within the overdraft”: \`(account) => account.balance >= -account.overdraft\`

      Bound by the invariants alone: \`chargeFee(fee)\`.

      ### \`withdraw(amount)\`

      **Requires** all of:

      - **Assertion** “amount is positive”: \`({ input }) => input > 0\`
      - **Assertion** “funds are available”: \`({ self, input }) => input <= self.balance + self.overdraft\`

      **Remembers** before the call:

      - \`old\`: \`({ self }) => self.balance\`

      **Ensures** all of:

      - **Assertion**: \`({ self, old, input }) => self.balance === old - input\`
      "
    `);
  });

  test("an override's assertions are an alternative, and everything else adds up", () => {
    class Overdrawn extends Error {}
    @invariant({ 'is open': (self) => self.open })
    class Basic {
      open = true;
      @contract({
        requires: [z.number().int(), { small: ({ input }) => input < 10, even: ({ input }) => input % 2 === 0 }],
        old: ({ self }) => self.open,
        ensures: ({ old }) => old,
        throws: [Overdrawn, RangeError],
      })
      pay(_amount: number): void {}
      @contract({ requires: ({ self }) => self.open })
      close(): void {}
    }
    @invariant({ 'has a limit': (self) => self.limit > 0 })
    class Premium extends Basic {
      limit = 100;
      @contract({
        requires: [({ self, input }) => input < self.limit, { open: guard(({ self }) => self.open) }],
        old: ({ self }) => self.limit,
        ensures: ({ self, old }) => self.limit === old,
        throws: Overdrawn,
      })
      override pay(_amount: number): void {}
    }
    expect(belowLegend(Premium)).toMatchInlineSnapshot(`
      "## \`Premium\`

      ### Invariants

      All of these hold. They are checked after construction, before and after each call from outside, and after each write to a field from outside.

      - **Assertion** (from \`Basic\`) “is open”: \`(self) => self.open\`
      - **Assertion** “has a limit”: \`(self) => self.limit > 0\`

      ### \`close()\`

      **Requires** all of:

      - **Assertion** (from \`Basic\`): \`({ self }) => self.open\`

      ### \`pay(_amount)\`

      **Requires** all of:

      - **Guard** (from \`Basic\`): The arguments are parsed, and the body gets the parsed values.
        - \`_amount\`: number; integer
      - **Guard** “open”: \`({ self }) => self.open\`

      **And requires** at least one of these alternatives:

      - **Either**, as \`Basic\` declares, all of:
        - **Assertion** “small”: \`({ input }) => input < 10\`
        - **Assertion** “even”: \`({ input }) => input % 2 === 0\`
      - **Or**, as \`Premium\` declares, all of:
        - **Assertion**: \`({ self, input }) => input < self.limit\`

      **Remembers** before the call, each for the postconditions declared with it:

      - \`old\` (from \`Basic\`): \`({ self }) => self.open\`
      - \`old\`: \`({ self }) => self.limit\`

      **Ensures** all of:

      - **Assertion** (from \`Basic\`): \`({ old }) => old\`
      - **Assertion**: \`({ self, old }) => self.limit === old\`

      **Throws** only an error that fits every one of these lines:

      - \`Overdrawn\` or \`RangeError\`
      - \`Overdrawn\`
      "
    `);
    expect(belowLegend(Basic)).not.toMatch(/alternative|limit/);
  });

  test('classes that share a name are still alternatives', () => {
    function fromAnotherModule() {
      class Account {
        @contract({ requires: { small: ({ input }) => input < 10 } })
        pay(_amount: number): void {}
      }
      return Account;
    }
    class Account extends fromAnotherModule() {
      @contract({ requires: { large: ({ input }) => input > 100 } })
      override pay(_amount: number): void {}
    }
    expect(describeContracts(Account)).toContain('at least one of these alternatives');
  });

  test('built-in guards are told in words, with the settings that their source omits', () => {
    class Documents {
      @contract({
        requires: [
          auth(),
          auth('editor'),
          validates(z.object({ id: z.string() }), z.boolean()),
          owns('id', { exceptRole: 'admin' }),
          rateLimit('edit', 5),
          rateLimit('burst', 1, 1500, { key: () => 'all', failOpen: true }),
          businessRule('is no draft', ({ id }) => id !== 'draft'),
        ],
        ensures: [returns(z.string()), returns(z.string(), { parse: true }), auditLog('edited')],
        layer: 'action',
      })
      async edit(document: { id: string }, _force: boolean): Promise<string> {
        return document.id;
      }
    }
    @follows(protocol({ initial: 'shut', states: { shut: { open: 'ajar' }, ajar: { open: 'wide' }, wide: {} } }))
    class Door {
      open(): void {}
    }
    expect(belowLegend(Documents, Door)).toMatchInlineSnapshot(`
      "## \`Documents\`

      ### \`async edit(document, _force)\`

      **Layer:** action

      **Requires** all of:

      - **Guard**: The caller is signed in.
      - **Guard**: The caller is signed in and has the role \`"editor"\`.
      - **Guard**: The arguments are parsed, and the body gets the parsed values.
        - \`document\`: object; other fields are dropped if parsed
          - \`id\`: string
        - \`_force\`: boolean
      - **Guard**: The caller owns the resource that \`input.id\` names, or has the role \`"admin"\`.
      - **Guard**: At most 5 calls per minute for each user, counted under \`"edit"\`. If the store fails, calls are refused.
      - **Guard**: At most 1 call per 1500 milliseconds for each key, counted under \`"burst"\`. If the store fails, calls are **let through**.
      - **Guard**: \`businessRule('is no draft', ({ id }) => id !== 'draft')\`

      **Ensures** all of:

      - **Guard**: The result fits this schema. The caller gets it **unchanged**: no field is dropped.
        - \`result\`: string
      - **Guard**: The result fits this schema. The caller gets the parsed result.
        - \`result\`: string
      - **Guard**: Every call, refused or not, is audited as \`"edited"\`.

      ## \`Door\`

      ### \`open()\`

      **Requires** all of:

      - **Guard**: A step of a protocol, allowed only from \`shut\` to \`ajar\`, or from \`ajar\` to \`wide\`.
      "
    `);
  });

  test("a user's guard is shown as it is, even under a built-in name", () => {
    const apiKey = defineGuard({ name: 'auth', details: { header: 'x-key', secret: 'hunter2' }, check: () => true });
    expect(belowLegend(withContract(() => 1, { name: 'ping', requires: apiKey }))).toMatchInlineSnapshot(`
      "## \`ping()\`

      **Requires** all of:

      - **Guard**: \`auth\`
        - \`header\`: \`"x-key"\`
        - \`secret\`: \`"[masked]"\`
      "
    `);
  });

  test('constructors, accessors, static methods and generators', () => {
    @contract({ requires: { sized: ({ input }) => input > 0 } })
    class Buffer {
      constructor(readonly size: number) {}
    }
    @invariant(z.object({ size: z.number().max(9) }), { watch: 'calls' })
    @contract({ ensures: { kept: ({ self, input }) => self.size === input } })
    class Ring extends Buffer {
      constructor(slots: number) {
        super(slots);
      }
      @contract({ throws: [] })
      static empty({ size }: { size: number }): number {
        return size;
      }
      @contract({ ensures: ({ result }) => result >= 0 })
      get free(): number {
        return 0;
      }
      @contract({ invariants: ({ self }) => self.size > 0, ensures: ({ result }) => result > 0 })
      *[Symbol.iterator](): Generator<number> {
        yield 1;
      }
    }
    expect(belowLegend(Ring)).toMatchInlineSnapshot(`
      "## \`Ring\`

      ### Invariants

      All of these hold. They are checked after construction, before and after each call from outside, but not after a write from outside.

      - **Assertion**: The object fits this schema.
        - the object: object; other fields are dropped if parsed
          - \`size\`: number; at most \`9\`

      ### \`Ring.constructor(slots)\`

      **Ensures** all of:

      - **Assertion** “kept”: \`({ self, input }) => self.size === input\`

      ### \`Buffer.constructor(size)\`

      **Requires** all of:

      - **Assertion** “sized”: \`({ input }) => input > 0\`

      ### \`get free()\`

      **Ensures** all of:

      - **Assertion**: \`({ result }) => result >= 0\`

      ### \`*[Symbol.iterator]()\`

      **Keeps** all of these true before and after the call, also when it throws:

      - **Assertion**: \`({ self }) => self.size > 0\`

      **Ensures**, for each value that it yields, all of:

      - **Assertion**: \`({ result }) => result > 0\`

      ### \`static empty({…})\`

      **Throws** no error of its own.
      "
    `);
  });

  test('runs no condition, and says when there is none', () => {
    const condition = jest.fn(() => true);
    class Plain {
      private constructor() {}
    }
    describeContracts(withContract(() => 1, { requires: [() => condition(), z.undefined().refine(condition)] }));
    expect(condition).not.toHaveBeenCalled();
    expect(belowLegend(Plain)).toBe('## `Plain`\n\n**No contracts.**\n');
  });
});

describe('misuse', () => {
  test('no subject', () => {
    expect(() => describeContracts()).toThrow(
      new ContractUsageError('describeContracts needs at least one class or function.'),
    );
  });

  test.each([
    ['an object', new Account()],
    ['undefined', undefined],
  ])('%s in place of a class', (got, subject) => {
    // @ts-expect-error neither is a class
    expect(() => describeContracts(Account, subject)).toThrow(
      new ContractUsageError(
        `describeContracts takes classes and functions, but argument 2 is ${got}. ` +
          'Pass the class rather than an instance, and spread an array.',
      ),
    );
  });
});
