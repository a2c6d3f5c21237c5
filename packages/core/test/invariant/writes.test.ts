import { configure, invariant } from 'proviso';
import { z } from 'zod';
import { firstFrameOf, observed } from '../contract/caught';
import { Account, covered, uncovered } from './fixtures/account';
import { lines, messageOf, thrownBy, UNDONE } from './fixtures/failures';

describe('success', () => {
  it('keeps a good write, on that object alone', () => {
    const [first, second] = [new Account(), new Account()];
    first.balance = 0;
    expect([first.balance, second.balance]).toEqual([0, 10]);
  });

  it('leaves a constant field constant, and a hidden field hidden', () => {
    @invariant(covered)
    class Odd {
      declare balance: number;
      declare id: number;
      constructor() {
        Object.defineProperty(this, 'id', { value: 1, enumerable: true });
        Object.defineProperty(this, 'balance', { value: 1, writable: true, configurable: true });
      }
    }
    const odd = new Odd();
    expect(Object.keys(odd)).toEqual(['id']);
    expect(Reflect.set(odd, 'id', 2)).toBe(false);
    expect(messageOf(() => (odd.balance = -1))).toBe(uncovered('Odd broken by a write to balance', -1, UNDONE));
  });
});

describe('violation', () => {
  it('undoes the write, shows the refused value and blames the caller', () => {
    const account = new Account();
    const error = thrownBy(() => (account.balance = -1));
    expect(error).toMatchObject({
      message: uncovered('Account broken by a write to balance', -1, UNDONE),
      blame: 'caller',
      contractName: 'Account.balance',
    });
    expect(firstFrameOf(error)).toContain(__filename);
    expect(account.add(0)).toBe(10);
  });

  it('runs the rule once', () => {
    let runs = 0;
    @invariant((tally) => ++runs > 0 && tally.count >= 0)
    class Tally {
      count = 0;
    }
    thrownBy(() => (new Tally().count = -1));
    expect(runs).toBe(2);
  });

  it('blames a write that the rule sees through a getter, and shows that field too', () => {
    const key = Symbol('cents');
    @invariant(covered)
    class Purse {
      [key] = 0;
      get balance() {
        return this[key] / 100;
      }
    }
    expect(thrownBy(() => (new Purse()[key] = -100))).toMatchObject({
      message: uncovered('Purse broken by a write to [cents]', -1, '[cents] = -100', UNDONE),
      contractName: 'Purse[cents]',
    });
  });

  it('names the method that had broken the object before', () => {
    const account = new Account();
    thrownBy(() => account.add(-12));
    expect(thrownBy(() => (account.balance = -1))).toMatchObject({
      message: uncovered('Account broken by add, found after a write to balance', -1, UNDONE),
      blame: 'implementation',
    });
    expect(account.balance).toBe(-2);
  });

  it('counts an arrow-function field as outside code', () => {
    @invariant(covered)
    class Handler {
      balance = 0;
      spend = () => this.balance--;
    }
    expect(messageOf(new Handler().spend)).toBe(uncovered('Handler broken by a write to balance', -1, UNDONE));
  });

  it('takes a schema as the rule', () => {
    @invariant(z.object({ age: z.number().min(0, 'is negative') }))
    class Person {
      age = 1;
    }
    const person = Object.assign(new Person(), { age: 2 });
    expect(thrownBy(() => (person.age = -1))).toMatchObject({
      message: lines('Invariant of Person broken by a write to age', 'schema', 'age: is negative', 'age = -1', UNDONE),
      issues: [{ path: ['age'], message: 'is negative' }],
    });
    expect(person.age).toBe(2);
  });

  it.each(['enforce', 'report'] as const)('undoes a write that makes the rule throw (%s)', (mode) => {
    @invariant((person) => person.name.length > 0)
    class Person {
      name = 'Ada';
    }
    const person = new Person();
    configure({ mode });
    expect(() => (person.name = null as never)).toThrow(TypeError);
    expect(person.name).toBe('Ada');
  });

  it('watches every field of a wide object', () => {
    @invariant((row) => Object.values(row).every((cell) => cell >= 0))
    class Row {
      [column: string]: number;
      constructor() {
        for (let column = 0; column < 220; column++) this[`c${column}`] = column;
      }
    }
    const row = new Row();
    for (const column of Object.keys(row)) thrownBy(() => (row[column] = -1));
    expect(Object.values(row)).toEqual([...Array(220).keys()]);
  });
});

describe('observers', () => {
  it('are told of each outside write, and of no inner one', () => {
    const account = new Account();
    const events = observed();
    account.balance = 5;
    const error = thrownBy(() => (account.balance = -1));
    account.add(1);
    const check = { clause: 'class invariant', when: 'after', label: 'is covered' };
    expect(events).toMatchObject([
      { contractName: 'Account.balance', kind: 'write', outcome: 'success', checks: [{ ...check, verdict: 'passed' }] },
      { kind: 'write', outcome: 'refused', error, checks: [{ ...check, verdict: 'failed' }] },
      { contractName: 'Account.add', kind: 'call', checks: [{ ...check, when: 'before' }, check] },
    ]);
    expect(events[1]!.values()!.args).toEqual([-1]);
  });

  it('get neither a secret nor a nested value', () => {
    @invariant([], { watch: 'deep' })
    class Login {
      password = '';
      roles: string[] = [];
    }
    const login = new Login();
    const events = observed();
    login.password = 'hunter2';
    login.roles.push('admin');
    expect(events.map((event) => [event.contractName, event.values()!.args])).toEqual([
      ['Login.password', ['[masked]']],
      ['Login.roles', []],
    ]);
  });
});

it('watches each of hundreds of fields, and leaves their values as they are', () => {
  const list = [1];
  @invariant((table) => Object.values(table).every((value) => value === list))
  class Table {
    [cell: string]: unknown;
    constructor() {
      for (let index = 0; index < 210; index++) this[`c${index}`] = list;
    }
  }
  const table = new Table();
  for (const cell of ['c0', 'c199', 'c200', 'c209']) {
    expect(thrownBy(() => (table[cell] = 0)).contractName).toBe(`Table.${cell}`);
    expect(table[cell]).toBe(list);
  }
});

it('gives objects of one class the same accessors, which keeps them fast', () => {
  const [first, second] = [new Account(), new Account()].map((account) =>
    Object.getOwnPropertyDescriptor(account, 'balance'),
  );
  expect(first).toEqual(second);
});
