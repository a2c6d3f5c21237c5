// Each call is made twice: the first makes the fast path, and the second enters it directly.
import { contract, invariant, validates, withContract } from 'proviso';
import { z } from 'zod';

const twice = (check: () => void) => [1, 2].forEach(check);

test('a call that the first alternative refuses is put to the others', () => {
  class Parent {
    @contract({ requires: { small: ({ input }) => input < 10 } })
    take(amount: number) {
      return amount;
    }
  }
  class Child extends Parent {
    @contract({ requires: { whole: ({ input }) => Number.isInteger(input), even: ({ input }) => input % 2 === 0 } })
    override take(amount: number) {
      return amount;
    }
  }
  twice(() => {
    expect([20, 3, 0.5].map((amount) => new Child().take(amount))).toEqual([20, 3, 0.5]);
    expect(() => new Child().take(11)).toThrow('Precondition of Child.take failed: even');
    expect(() => new Child().take(10.5)).toThrow('Precondition of Child.take failed: whole');
  });
});

test('a schema still refuses in a call made by an assertion', () => {
  const positive = withContract((n: number) => n > 0, { name: 'positive', requires: z.number().positive() });
  const outer = withContract((n: number) => n, { requires: ({ input }) => positive(input) || true });
  twice(() => {
    expect(outer(1)).toBe(1);
    expect(() => outer(-1)).toThrow('Precondition of positive failed: The input is invalid');
  });
});

test('an object that an assertion makes is watched afterwards', () => {
  @invariant((box) => box.size > 0)
  class Box {
    size = 1;
  }
  const made = [new Box(), new Box()];
  const make = withContract(() => 0, { requires: () => made.push(new Box()) > 0 });
  twice(make);
  for (const box of made) expect(() => (box.size = 0)).toThrow('broken by a write to size');
});

test('super with the same arguments is not parsed again', () => {
  const seen: object[] = [];
  class Parent {
    @contract({ requires: z.object({ id: z.string() }) })
    save(input: { id: string }) {
      seen.push(input);
    }
  }
  class Child extends Parent {
    @contract()
    override save(input: { id: string }) {
      seen.push(input);
      super.save(input);
    }
  }
  new Parent().save({ id: 'warm' });
  twice(() => {
    new Child().save({ id: 'a' });
    expect(seen.at(-1)).toBe(seen.at(-2));
  });
});

test("a constructor's schema parses and refuses", () => {
  @contract({ requires: validates(z.string().trim().min(1)), ensures: ({ self }) => self.name !== 'root' })
  class User {
    constructor(readonly name: string) {}
  }
  twice(() => {
    expect(new User(' a ').name).toBe('a');
    expect(() => new User(' ')).toThrow('The input is invalid');
    expect(() => new User('root')).toThrow('Postcondition of User.constructor failed');
  });
});

test('the first method call of each lazy object checks it', () => {
  @invariant((row) => row.count >= 0, { lazy: true })
  class Row {
    count = 0;
    read() {
      return this.count;
    }
  }
  twice(() => {
    expect(new Row().read()).toBe(0);
    expect(() => Object.assign(new Row(), { count: -1 }).read()).toThrow('found before read');
  });
});

test('a sync method that leaves a promise of the object pending is checked when that settles', async () => {
  @invariant((job) => job.open === 0)
  class Job {
    open = 0;
    done?: Promise<void>;
    start() {
      this.open++;
      this.done = this.finish();
    }
    finish() {
      return Promise.resolve().then(() => void this.open--);
    }
  }
  const job = new Job();
  for (const _ of [1, 2]) {
    job.start();
    await job.done;
    expect(job.open).toBe(0);
  }
});
