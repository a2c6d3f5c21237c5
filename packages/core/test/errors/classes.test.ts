import { ContractError, ContractUsageError, ContractViolationError, withContract } from 'proviso';
import { violationOf } from '../contract/caught';

const violation = violationOf(withContract(() => {}, { requires: () => false }));
const classes = [Error, ContractError, ContractViolationError, ContractUsageError];
const kindsOf = (value: unknown) => classes.filter((errorClass) => value instanceof errorClass);

it('a ContractError has defaults', () => {
  const error = new ContractError('No');
  expect([String(error), { ...error }]).toEqual([
    'ContractError: No',
    { code: 'CONTRACT_ERROR', category: 'business', details: {} },
  ]);
  expect('cause' in error).toBe(false);
});

it('a ContractError keeps what it is given', () => {
  const options = { code: 'SLOW_DOWN', category: 'rate-limit', details: { wait: 1 }, cause: 0 } as const;
  expect(new ContractError('No', options)).toMatchObject(options);
});

it('a usage error is a fault of the system', () => {
  expect(new ContractUsageError('Wrong', { cause: 1 })).toMatchObject({
    name: 'ContractUsageError',
    message: 'Wrong',
    code: 'CONTRACT_USAGE',
    category: 'system',
    cause: 1,
  });
});

it('instanceof tells the classes apart', () => {
  expect(kindsOf(new ContractError(''))).toEqual([Error, ContractError]);
  expect(kindsOf(violation)).toEqual([Error, ContractError, ContractViolationError]);
  expect(kindsOf(new ContractUsageError(''))).toEqual([Error, ContractError, ContractUsageError]);
  expect([null, undefined, 'text', { ...violation, name: violation.name }].flatMap(kindsOf)).toEqual([]);
});

it("a user's subclass has only its own instances, and may name itself", () => {
  class Closed extends ContractError {
    constructor() {
      super('No');
      this.name = 'Closed';
    }
  }
  expect([new Closed(), new ContractError(''), violation].map((error) => error instanceof Closed)).toEqual([
    true,
    false,
    false,
  ]);
  expect([kindsOf(new Closed()), String(new Closed())]).toEqual([[Error, ContractError], 'Closed: No']);
});
