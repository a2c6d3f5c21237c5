import { contract, invariant } from 'proviso';
import { lines, messageOf, thrownBy } from './fixtures/failures';

@invariant()
class Vault {
  #gold = 0;

  @invariant()
  get solvent() {
    return this.#gold >= 0;
  }

  @contract({ requires: ({ input }) => input !== 0 })
  add(amount: number) {
    return this.#move(amount);
  }

  #move(amount: number) {
    return (this.#gold += amount);
  }
}

const insolvent = (subject: string) =>
  lines(`Invariant of ${subject}: solvent`, 'get solvent() {\n    return this.#gold >= 0;\n    }', 'amount = -1');

describe('a getter as a rule', () => {
  it('reads private fields, and stays an ordinary getter', () => {
    const vault = new Vault();
    expect([vault.add(2), vault.solvent]).toEqual([2, true]);
    expect(thrownBy(() => vault.add(0)).type).toBe('precondition');
  });

  it('fails under its own name', () => {
    const vault = new Vault();
    expect(messageOf(() => vault.add(-1))).toBe(insolvent('Vault broken by add'));
    expect(vault.solvent).toBe(false);
  });

  it('cannot be weakened by an override', () => {
    class Lax extends Vault {
      override get solvent() {
        return true;
      }
    }
    expect(messageOf(() => new Lax().add(-1))).toBe(insolvent('Lax broken by add'));
  });

  it('may stand in a subclass of the decorated class', () => {
    @invariant()
    class Capped extends Vault {
      #calls = 0;
      @invariant()
      get fresh() {
        return this.#calls < 2;
      }
      touch() {
        this.#calls++;
      }
    }
    const capped = new Capped();
    capped.touch();
    expect(thrownBy(() => capped.touch()).label).toBe('fresh');
  });
});

describe('misuse', () => {
  it('needs @invariant on the class', () => {
    const use = () => {
      class Forgetful {
        @invariant()
        get sound() {
          return false;
        }
        act() {}
      }
      new Forgetful().act();
    };
    expect(messageOf(use)).toBe(
      '@invariant on sound: a getter is checked only if its class has @invariant too. ' +
        'Put a bare @invariant() on Forgetful.',
    );
  });

  it('needs it on a subclass too, whose private fields would not exist yet', () => {
    const use = () => {
      class Counted extends Vault {
        #calls = 0;
        @invariant()
        get fresh() {
          return this.#calls < 2;
        }
      }
      new Counted();
    };
    expect(messageOf(use)).toBe(
      '@invariant on fresh: a getter is checked only if its class has @invariant too. ' +
        'Put a bare @invariant() on Counted.',
    );
  });

  it.each<() => unknown>([
    () => {
      class Method {
        @invariant()
        sound() {}
      }
      return Method;
    },
    () => {
      class Static {
        @invariant()
        static get sound() {
          return true;
        }
      }
      return Static;
    },
    () => {
      class WithRule {
        @invariant(() => true)
        get sound() {
          return true;
        }
      }
      return WithRule;
    },
  ])('goes on no other member (%#)', (define) => {
    expect(messageOf(define)).toBe(
      '@invariant on sound: it goes on a class, or without arguments on a getter that returns the verdict.',
    );
  });
});
