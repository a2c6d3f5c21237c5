import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { follows, protocol } from 'proviso/protocol';
import { Motor, motorSteps, refused } from './motor';

const ticketSteps = protocol({ initial: 'valid', states: { valid: { redeem: 'used' }, used: {} } });
const secondUse = refused('redeem is out of order (state: "used"; allowed: nothing)');

@follows(ticketSteps)
class Ticket {
  redeem() {}
}

/** Wraps what it reads, as reactive stores do. */
function deepProxy<T extends object>(target: T): T {
  return new Proxy(target, {
    get(target, key, receiver) {
      const value: unknown = Reflect.get(target, key, receiver);
      return typeof value === 'object' && value !== null ? deepProxy(value) : value;
    },
  });
}

test.each(['object', 'proxy'])('an object and its proxies share one state, when the %s moves first', (first) => {
  const ticket = new Ticket();
  (first === 'object' ? ticket : deepProxy(ticket)).redeem();
  for (const view of [ticket, deepProxy(ticket)]) {
    expect(ticketSteps.stateOf(view)).toBe('used');
    expect(() => view.redeem()).toThrow(secondUse);
  }
});

test.each([Object.freeze, Object.seal, Object.preventExtensions])('%p, before or after the first step', (lock) => {
  const [before, after] = [new Ticket(), new Ticket()];
  lock(before);
  before.redeem();
  after.redeem();
  lock(after);
  expect(() => before.redeem()).toThrow(secondUse);
  expect(() => after.redeem()).toThrow(secondUse);
});

test('a proxy made after the object was frozen shares its state', () => {
  const ticket = new Ticket();
  ticket.redeem();
  expect(() => new Proxy(Object.freeze(ticket), {}).redeem()).toThrow(secondUse);
});

test('the state outlives the proxy that it was reached through', () => {
  const ticket = new Ticket();
  const { proxy, revoke } = Proxy.revocable(ticket, {});
  proxy.redeem();
  revoke();
  expect(() => ticket.redeem()).toThrow(secondUse);
});

test.each<[string, (ticket: Ticket) => Ticket]>([
  ['assignment', (ticket) => Object.assign(new Ticket(), ticket)],
  ['descriptors', (ticket) => Object.create(Ticket.prototype, Object.getOwnPropertyDescriptors(ticket))],
])('a copy by %s has a state of its own', (_, copyOf) => {
  const ticket = new Ticket();
  ticketSteps.begin(ticket);
  const copy = copyOf(ticket);
  copy.redeem();
  expect([copy, deepProxy(copy), ticket, deepProxy(ticket)].map(ticketSteps.stateOf)).toEqual([
    'used',
    'used',
    'valid',
    'valid',
  ]);
});

test('a second copy of the package, and of the module, sees the same state', () => {
  const motor = new Motor();
  motor.select('A');
  jest.isolateModules(() => {
    const copy = jest.requireActual<typeof import('./motor')>('./motor');
    expect(copy.motorSteps).not.toBe(motorSteps);
    copy.motorSteps.begin(motor, 'selected').start();
  });
  expect(motorSteps.stateOf(motor)).toBe('running');
});

test('PROVISO_MODE=off does not erase a protocol', () => {
  const script = `
    const { follows, protocol } = require('proviso/protocol');
    const steps = protocol({ initial: 'valid', states: { valid: { redeem: 'used' }, used: {} } });
    const Ticket = follows(steps)(class { redeem() {} });
    const ticket = new (class extends Ticket { redeem() {} })();
    ticket.redeem();
    try { ticket.redeem(); } catch (error) { process.stdout.write(error.code); }`;
  const tsx = ['--require', require.resolve('tsx/cjs'), '--eval', script];
  const env = { ...process.env, PROVISO_MODE: 'off', TSX_TSCONFIG_PATH: join(__dirname, '../../tsconfig.json') };
  expect(execFileSync(process.execPath, tsx, { env, encoding: 'utf8' })).toBe('PROTOCOL_VIOLATION');
});
