import { inspect } from 'node:util';
import { configure, contract, withContract } from 'proviso';
import { mask } from 'proviso/extend';
import { violationOf } from '../contract/caught';

const no = () => false;
const valuesOf = (run: () => unknown) => violationOf(run).message.split('\n  ').slice(2);

describe('a name', () => {
  it.each(
    `password newPassword PASSWORD passwd passphrase passCode clientSecret refresh_token credentials Authorization
     set-cookie apiKey x-api-key API_KEY privateKey accessKey signingKey encryptionKey sessionId card_number creditCard
     securityCode pass db_pwd pin cardPin pin2 PIN otp totp ssn cvv cvc jwt OTPCode userSSNValue`.split(/\s+/),
  )('%s is a secret', (name) => {
    expect(mask({ [name]: 'x' })).toEqual({ [name]: '[masked]' });
  });

  it.each('shipping pinned spin passenger compass key keyboard author session cardinal footprint'.split(' '))(
    '%s is none',
    (name) => {
      expect(mask({ [name]: 'x' })).toEqual({ [name]: 'x' });
    },
  );
});

describe('a field named like a secret', () => {
  it('is masked at any depth and in maps, also with showValues, and is nowhere in the error', () => {
    configure({ showValues: true });
    const input = {
      user: { name: 'ada', password: 'hunter2' },
      secrets: { a: 'hunter2' },
      headers: new Map([['cookie', 'hunter2']]),
    };
    const run = () => withContract((_input: object) => {}, { requires: no })(input);
    expect(valuesOf(run)).toEqual([
      '_input = { user: { name: "ada", password: [masked] }, secrets: [masked], headers: Map { cookie: [masked] } }',
    ]);
    expect(inspect(violationOf(run), { depth: null, showHidden: true })).not.toContain('hunter2');
  });

  it('is masked where the predicate names it, and as old', () => {
    class User {
      password = 'hunter2';
      token?: string;

      @contract({
        old: ({ self }) => self.password,
        ensures: ({ self }) => self.checkPassword() && self.password !== self.token,
      })
      rotate() {}

      checkPassword() {
        return false;
      }
    }
    expect(valuesOf(() => new User().rotate())).toEqual(['password = [masked]', 'token = undefined', 'old = [masked]']);
  });

  it('is masked on an object that refuses to be asked', () => {
    const refuse = () => JSON.parse('{');
    const self = new Proxy({ pin: 1 }, { has: refuse });
    const check = withContract(function (this: typeof self) {}, { requires: ({ self }) => self.pin > 1 });
    expect(valuesOf(() => check.call(self))).toEqual(['pin = [masked]']);
  });
});

describe('a bare secret', () => {
  const signIn = withContract((_user: string, _password: unknown) => {}, { requires: no });

  it.each([['hunter2'], [1234], [1234n], [['hunter2']], [new Set(['hunter2'])]])(
    '%p is known by the name of its parameter',
    (password) => {
      expect(valuesOf(() => signIn('ada', password))).toEqual(['_user = "ada"', '_password = [masked]']);
    },
  );

  it('is not confused with its absence', () => {
    expect(valuesOf(() => signIn('ada', undefined))).toEqual(['_user = "ada"', '_password = undefined']);
    expect(valuesOf(() => signIn('ada', null))).toEqual(['_user = "ada"', '_password = null']);
  });

  it('is known in constructors, setters and methods with a computed key', () => {
    const key = (name: string) => name as 'open';
    @contract({ requires: ({ input }) => input === 'ada' })
    class Vault {
      constructor(_user: string, _pin: number) {}

      @contract({ requires: no })
      set password(_value: string) {}

      @contract({ requires: no })
      [key('open')](_pin: number, _door: number) {}
    }
    const vault = new Vault('ada', 1234) as Vault & { open(pin: number, door: number): void };
    expect(valuesOf(() => new Vault('bob', 1234))).toEqual(['_user = "bob"', '_pin = [masked]']);
    expect(valuesOf(() => (vault.password = 'hunter2'))).toEqual(['_value = [masked]']);
    expect(valuesOf(() => vault.open(1234, 2))).toEqual(['_pin = [masked]', '_door = 2']);
  });

  it("is known by the parent's parameter where a class has no constructor of its own", () => {
    class Login {
      constructor(readonly password: string) {}
    }
    @contract({ requires: no })
    class AdminLogin extends Login {}
    expect(valuesOf(() => new AdminLogin('hunter2'))).toEqual(['password = [masked]']);
  });

  it('is known by the name of the member, whose objects are still shown', () => {
    const renew = withContract((old: string, _options: object) => old, { name: 'renewToken', ensures: no });
    expect(valuesOf(() => renew('abc', { days: 1 }))).toEqual([
      'old = [masked]',
      '_options = { days: 1 }',
      'result = [masked]',
    ]);
  });

  it.each([[1234], [1234n], [['abc']], [new Set(['abc'])]])('%p is known by the name of the member', (value) => {
    expect(valuesOf(withContract(() => value, { name: 'newTokens', ensures: no }))).toEqual(['result = [masked]']);
  });

  it('is known in every argument of a rest parameter', () => {
    const revoke = withContract((_user: string, ..._tokens: string[]) => {}, { requires: no });
    expect(valuesOf(() => revoke('ada', 'a', 'b'))).toEqual(['_user = "ada"', '_tokens = [[masked], [masked]]']);
  });

  it('is masked whole where a parameter of that name is an object, as a field would be', () => {
    expect(valuesOf(() => signIn('ada', { value: 'hunter2' }))).toEqual(['_user = "ada"', '_password = [masked]']);
  });

  it('stays masked when old or the result is that same value', () => {
    const keep = withContract((user: { password: string }) => user.password, {
      old: ({ input }) => input.password,
      ensures: no,
    });
    expect(valuesOf(() => keep({ password: 'hunter2' })).pop()).toBe('old = [masked]');
    const echo = withContract((password: string) => password, { old: ({ input }) => input, ensures: no });
    expect(valuesOf(() => echo('hunter2'))).toEqual(['password = [masked]', 'result = [masked]', 'old = [masked]']);
  });
});

it('every argument of a rest parameter with a secret name is masked', () => {
  const check = withContract((_user: string, ..._tokens: string[]) => {}, { requires: () => false });
  expect(
    violationOf(() => check('ann', 'a', 'b'))
      .message.split('\n')
      .slice(-2),
  ).toEqual(['  _user = "ann"', '  _tokens = [[masked], [masked]]']);
});
