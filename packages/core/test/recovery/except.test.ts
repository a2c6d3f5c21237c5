import { spawnSync } from 'node:child_process';
import { contract, invariant } from 'proviso';
import { caught, misuseOf, observed, tick, violationOf } from '../contract/caught';

const dispose = Symbol.dispose as symbol;
const asyncDispose = Symbol.asyncDispose as symbol;

@invariant({ sound: (self) => self.size >= 0 }, { except: ['destroy', 'drain', 'wait', 'shut'] })
class Pool {
  size = 0;
  closed = 0;
  promise = new Promise<void>(() => {});

  set(size: number) {
    this.size = size;
  }
  destroy() {
    this.set(-5);
    return ++this.closed;
  }
  drain() {
    return (this.promise = tick()
      .then(() => this.set(-1))
      .then(() => this.set(0)));
  }
  wait() {
    return this.promise;
  }
  @contract({ requires: ({ input }) => input > 0 })
  async shut(size: number) {
    await tick();
    this.size = -size;
  }
  [dispose]() {
    this.closed++;
  }
  async [asyncDispose]() {
    await tick();
    this.set(-2);
    this.closed++;
  }
}

function broken() {
  const pool = new Pool();
  caught(() => pool.set(-1));
  return pool;
}
const call = (pool: Pool, key: symbol) => (Reflect.get(pool, key) as () => unknown).call(pool);

it('runs on a broken object, whose other methods still refuse', () => {
  const pool = broken();
  expect([1, 2, 3].map(() => pool.destroy())).toEqual([1, 2, 3]);
  expect(violationOf(() => pool.set(1)).message).toContain('broken by set, found before set');
});

it('may break the object, and is named at the next call', async () => {
  const pool = new Pool();
  await pool.shut(1);
  expect(violationOf(() => pool.set(1)).message).toContain('broken by shut or from outside, found before set');
  await expect(pool.shut(0)).rejects.toMatchObject({ type: 'precondition' });
});

it('returns its very own promise, whose work is inner, also while somebody observes', async () => {
  const pool = new Pool();
  observed();
  const promise = pool.drain();
  expect(promise).toBe(pool.promise);
  await promise;
  expect(violationOf(() => pool.set(-1)).message).toContain('broken by set:');
});

it('stops no check while its promise is pending', () => {
  const pool = new Pool();
  void pool.wait();
  expect(violationOf(() => pool.set(-1)).label).toBe('sound');
});

it('leaves a rejection that nobody handles to Node', () => {
  const script = `const { invariant } = require('./packages/core/src/index.ts');
    new (invariant([], { except: ['stop'] })(class { async stop() { await 0; throw new Error('lost'); } }))().stop();`;
  const { stderr } = spawnSync(process.execPath, ['--import', 'tsx', '--eval', script], {
    encoding: 'utf8',
    env: { ...process.env, TSX_TSCONFIG_PATH: 'packages/tsconfig.json' },
  });
  expect(stderr).toContain('Error: lost');
});

it('adds up along the class chain', () => {
  @invariant([], { except: ['flush'] })
  class Buffered extends Pool {
    flush() {
      return this.size;
    }
  }
  const pool = new Buffered();
  expect([pool.destroy(), pool.flush()]).toEqual([1, -5]);
});

it('refuses a name that is no method', () => {
  // @ts-expect-error -- A field is no method.
  @invariant([], { except: ['size'] })
  class Typo {
    size = 0;
    grow() {}
  }
  expect(misuseOf(() => new Typo())).toBe('@invariant on Typo: except names size, which is no method.');
  expect(misuseOf(() => invariant([], { except: 'stop' as never })(class Pump {}))).toBe(
    '@invariant on Pump: except must be an array of method names.',
  );
});

describe('disposal', () => {
  it('runs on a broken object', async () => {
    const pool = broken();
    for (const key of [dispose, dispose, dispose, asyncDispose]) await call(pool, key);
    expect(pool.closed).toBe(4);
  });

  it('is still checked on a sound one', async () => {
    await expect(call(new Pool(), asyncDispose)).rejects.toMatchObject({ label: 'sound' });
  });
});

describe('work that a method in except leaves behind is outer, once its promise has settled', () => {
  @invariant({ short: (self) => self.size >= 0 && self.tags.size <= self.room }, { except: ['start'], watch: 'deep' })
  class Box {
    size = 0;
    constructor(
      public room: number,
      public tags = new Set<string>(),
    ) {}

    async start(work: () => unknown, done: (outcome: Promise<unknown>) => void) {
      done(tick().then(work));
    }
    get probe() {
      this.size = -1;
      return (this.size = 1);
    }
  }
  const leftBehindBy = (box: Box, work: () => unknown) => new Promise((done) => void box.start(work, done));

  it('so a getter may break and mend the object', async () => {
    const box = new Box(1);
    await expect(leftBehindBy(box, () => box.probe)).resolves.toBe(1);
  });

  it('so each owner of a shared collection checks a change', async () => {
    const tags = new Set<string>();
    const [large, small] = [new Box(5, tags), new Box(0, tags)];
    expect(small.tags).toBe(large.tags);
    await expect(leftBehindBy(large, () => large.tags.add('a'))).rejects.toMatchObject({ label: 'short' });
    expect(small.tags.size).toBe(0);
  });
});
