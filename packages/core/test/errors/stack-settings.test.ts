import { withContract } from 'proviso';
import { afterTest, firstFrameOf, violationOf } from '../contract/caught';

const KEYS = Reflect.ownKeys(Error);
const refuse = () => violationOf(withContract(() => {}, { requires: { never: () => false } }));

function redefine(key: string, descriptor: PropertyDescriptor | undefined) {
  const before = Object.getOwnPropertyDescriptor(Error, key)!;
  afterTest(() => Object.defineProperty(Error, key, before));
  if (descriptor) Object.defineProperty(Error, key, descriptor);
  else Reflect.deleteProperty(Error, key);
}

describe('a violation', () => {
  it('leaves Error as it was', () => {
    redefine('stackTraceLimit', { value: 7 });
    refuse();
    expect([Error.stackTraceLimit, Reflect.ownKeys(Error)]).toEqual([7, KEYS]);
  });

  it('is thrown where Error.stackTraceLimit is locked', () => {
    redefine('stackTraceLimit', { writable: false });
    expect(refuse().label).toBe('never');
  });

  it('has a stack in a runtime without Error.captureStackTrace', () => {
    const { captureStackTrace } = Error;
    redefine('captureStackTrace', undefined);
    const violation = refuse();
    Object.assign(Error, { captureStackTrace });
    expect(firstFrameOf(violation)).toMatch(/\bat /);
  });
});
