import { guard, withContract } from 'proviso';
import { isSignal, registerSignal } from 'proviso/extend';
import { afterTest, caught, observed } from '../contract/caught';

const redirect = new Error('redirect');
const isRedirect = (thrown: unknown) => thrown === redirect;
const leave = () => {
  throw redirect;
};

it('a value is a signal until each registration is undone', () => {
  const [first, second] = [registerSignal(isRedirect), registerSignal(isRedirect)];
  first();
  expect([isSignal(redirect), isSignal(new Error())]).toEqual([true, false]);
  second();
  expect(isSignal(redirect)).toBe(false);
});

it('a test that throws, or answers anything but true, knows no signal', () => {
  afterTest(registerSignal(leave));
  afterTest(registerSignal(() => 'yes' as never));
  afterTest(registerSignal(isRedirect));
  expect([isSignal(null), isSignal(redirect)]).toEqual([false, true]);
});

it('a signal passes throws, and is a success from the body and a refusal before it', () => {
  afterTest(registerSignal(isRedirect));
  const events = observed();
  expect(caught(withContract(leave, { throws: [], ensures: () => false }))).toBe(redirect);
  expect(caught(withContract(() => {}, { requires: guard(leave) }))).toBe(redirect);
  expect(events.map(({ outcome }) => outcome)).toEqual(['success', 'refused']);
});

it('takes only a function', () => {
  expect(() => registerSignal(undefined as never)).toThrow('registerSignal takes a function.');
});
