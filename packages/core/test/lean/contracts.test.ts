import { z } from 'zod';
import { caught, lines } from '../contract/caught';
import { decorated } from '../invariant/fixtures/decorated';
import { messageOf, rejectionOf } from '../invariant/fixtures/failures';
import { browserBundle, runInProduction } from './hosts';

const { contract, guard, returns, validates, withContract } = browserBundle('production');
const positive = { 'is positive': ({ input }: { input: number }) => input > 0 };
const SOURCE = '({ input }) => input > 0';

const quoting = {
  '~standard': {
    version: 1,
    vendor: 'acme',
    validate: (value: unknown) => ({ issues: [{ message: `${JSON.stringify(value)} is wrong` }] }),
  },
} as const;

describe('a production bundle', () => {
  runInProduction();

  it('checks a method, and shows no values', () => {
    class Till {
      @contract({ requires: positive, ensures: { 'is even': ({ result }) => result % 2 === 0 } })
      ring(amount: number) {
        return amount;
      }
    }
    expect(new Till().ring(2)).toBe(2);
    expect(messageOf(() => new Till().ring(0))).toBe(lines('Precondition of Till.ring failed: is positive', SOURCE));
    expect(caught(() => new Till().ring(1))).toMatchObject({ type: 'postcondition', contractName: 'Till.ring' });
  });

  it('checks a constructor', () => {
    @contract({ requires: positive })
    class Till {
      constructor(public float: number) {}
    }
    expect(new Till(1).float).toBe(1);
    expect(caught(() => new Till(0))).toMatchObject({ type: 'precondition', contractName: 'Till.constructor' });
  });

  it('checks the result of an async call', async () => {
    const settle = withContract(async (amount: number) => amount, { ensures: ({ result }) => result > 0 });
    expect(await settle(1)).toBe(1);
    expect((await rejectionOf(settle(0))).type).toBe('postcondition');
  });

  it('runs guards', () => {
    const ring = withContract((amount: number) => amount, { requires: guard(positive['is positive']) });
    expect(ring(1)).toBe(1);
    expect(caught(() => ring(0))).toMatchObject({ type: 'precondition' });
  });

  it('parses arguments and results, with refinements too', () => {
    const Name = z.string().refine((name) => name !== '');
    const userNamed = (name: string) => ({ name, role: 'admin' }) as { name: string };
    const greet = withContract(userNamed, {
      requires: validates(Name.transform((name) => name.toUpperCase())),
      ensures: returns(z.object({ name: Name }), { parse: true }),
    });
    expect(greet('ada')).toEqual({ name: 'ADA' });
    expect(caught(() => greet(''))).toMatchObject({ code: 'VALIDATION_FAILED' });
  });

  it('masks the values that a schema quotes', () => {
    const greet = withContract((_name: unknown) => {}, { requires: quoting });
    expect(caught(() => greet('ada'))).toMatchObject({ issues: [{ path: [], message: '"[masked]" is wrong' }] });
  });

  it('passes on what a condition or a schema throws, as it is', () => {
    const error = new TypeError('No such field');
    const fail = (): never => {
      throw error;
    };
    const schema = { '~standard': { ...quoting['~standard'], validate: fail } };
    expect(caught(withContract(() => {}, { requires: fail }))).toBe(error);
    expect(caught(() => withContract((_value: unknown) => {}, { requires: schema })(1))).toBe(error);
    expect(error.message).toBe('No such field');
  });

  it('adopts an instance that a class makes under its inner name', () => {
    const Money = decorated(
      contract(),
      class Money {
        static zero() {
          return new Money();
        }
      },
    );
    expect(Object.getPrototypeOf(Money.zero())).toBe(Money.prototype);
  });

  it('shows values once it is configured to', () => {
    const { configure, withContract } = browserBundle('production');
    const ring = withContract((amount: number) => amount, { name: 'ring', requires: positive });
    configure({ showValues: true });
    expect(messageOf(() => ring(0))).toBe(lines('Precondition of ring failed: is positive', SOURCE, 'amount = 0'));
  });
});

describe('a bundle in which nothing has replaced NODE_ENV', () => {
  const { parse, withContract } = browserBundle(undefined);

  it('shows no values', () => {
    const ring = withContract((amount: number) => amount, { name: 'ring', requires: positive });
    expect(messageOf(() => ring(0))).toBe(lines('Precondition of ring failed: is positive', SOURCE));
  });

  it('takes each argument for a secret', () => {
    const greet = withContract((_name: unknown) => {}, { requires: quoting });
    expect(caught(() => greet('ada'))).toMatchObject({ issues: [{ path: [], message: '"[masked]" is wrong' }] });
  });

  it('takes each field for a secret, but not a bare value', () => {
    expect([{ name: 'ada' }, 'ada'].map((value) => parse(quoting, value, { async: false }))).toEqual([
      { issues: [{ path: [], message: '{"name":"[masked]"} is wrong' }] },
      { issues: [{ path: [], message: '"ada" is wrong' }] },
    ]);
  });
});
