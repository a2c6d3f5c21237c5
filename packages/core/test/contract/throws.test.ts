import { configure, contract, ContractError, ContractUsageError, withContract } from 'proviso';
import { caught, lines, observed, rejectionOf, violationOf } from './caught';

class Declined extends Error {}
class Expired extends Declined {}

function throwing(error: unknown, throws: (new () => Error) | (new () => Error)[]) {
  const pay = () => {
    throw error;
  };
  return withContract(pay, { throws, layer: 'data' });
}

describe('success', () => {
  it('asks nothing of a body that returns', () => {
    expect(withContract(() => 1, { throws: [] })()).toBe(1);
  });

  it.each([new Declined(), new Expired(), new RangeError()])(
    'lets a listed class or its subclass pass: %p',
    (error) => {
      expect(caught(throwing(error, [RangeError, Declined]))).toBe(error);
    },
  );

  it('always lets violations and usage errors pass', () => {
    for (const error of [
      violationOf(withContract(() => {}, { requires: () => false })),
      new ContractUsageError('wrong'),
    ]) {
      expect(caught(throwing(error, []))).toBe(error);
    }
  });

  it("is not about a condition's errors", () => {
    const error = new TypeError();
    const requires = () => {
      throw error;
    };
    expect(caught(withContract(() => {}, { requires, throws: [] }))).toBe(error);
  });

  it('joins the lists of stacked contracts', () => {
    class Card {
      @contract({ throws: Declined })
      @contract({ throws: RangeError })
      charge(error: Error) {
        throw error;
      }
    }
    for (const error of [new Declined(), new RangeError()]) expect(caught(() => new Card().charge(error))).toBe(error);
    expect(violationOf(() => new Card().charge(new Error())).source).toBe('throws: [Declined, RangeError]');
  });
});

describe('violation', () => {
  it('blames the implementation for any other error, which is the cause', () => {
    const cause = new TypeError('oops');
    const error = violationOf(throwing(cause, [Declined, RangeError]));
    expect(error.message).toBe(
      lines(
        'Postcondition of pay failed: it threw TypeError, but may throw only Declined, RangeError',
        'throws: [Declined, RangeError]',
      ),
    );
    expect(error).toMatchObject({
      type: 'postcondition',
      blame: 'implementation',
      code: 'POSTCONDITION_FAILED',
      layer: 'data',
    });
    expect(error.cause).toBe(cause);
  });

  it("does not repeat the error's message, which may quote a secret", () => {
    const read = withContract((token: string) => JSON.parse(token), { name: 'read', throws: RangeError });
    expect(violationOf(() => read('hunter2')).message).toBe(
      lines(
        'Postcondition of read failed: it threw SyntaxError, but may throw only RangeError',
        'throws: [RangeError]',
        'token = [masked]',
      ),
    );
  });

  it('names a thrown primitive by its type', () => {
    expect(violationOf(throwing('no', [])).message).toBe(
      lines('Postcondition of pay failed: it threw string, but may throw nothing', 'throws: []'),
    );
  });

  it.each([new Declined(), new ContractError('No')])(
    'lets neither a parent class nor a plain ContractError pass: %p',
    (error) => {
      expect(violationOf(throwing(error, Expired)).cause).toBe(error);
    },
  );

  it('covers a rejection, with or without async', async () => {
    const cause = new TypeError();
    for (const body of [() => Promise.reject(cause), async () => Promise.reject(cause)]) {
      expect((await rejectionOf(withContract(body, { throws: Declined })())).cause).toBe(cause);
      await expect(withContract(body, { throws: TypeError })()).rejects.toBe(cause);
    }
  });

  it.each([
    ['report', 1],
    ['off', 0],
  ] as const)("gives the caller the body's error in mode %s", (mode, reports) => {
    configure({ mode });
    const [events, error] = [observed(), new TypeError()];
    expect(caught(throwing(error, []))).toBe(error);
    expect(events[0]!.reported).toHaveLength(reports);
  });
});
