import { invariant } from 'proviso';
import { tick, violationOf } from '../contract/caught';
import { freshCopy } from '../invariant/fixtures/fresh-copy';

const sound = { sound: ({ size }: { size: number }) => size >= 0 };

function define(decorate: typeof invariant) {
  @decorate(sound, { except: ['drain', 'poke'], watch: 'calls' })
  class Pool {
    size = 0;
    set(size: number) {
      this.size = size;
    }
    drain() {
      return tick();
    }
    poke() {}
    async fill(gate: Promise<unknown>) {
      await gate;
      this.size = -1;
    }
  }
  return Pool;
}

describe.each([
  ['on Node', define(invariant)],
  ['outside Node', define(freshCopy({ asyncStorage: false }).invariant)],
])('%s', (_, Pool) => {
  it('the checks go on once the promise of a method in except has settled', async () => {
    const pool = new Pool();
    await pool.drain();
    expect(() => pool.set(-1)).toThrow('broken by set:');
  });

  it('a method in except is only a suspect, until a check finds who broke the object', async () => {
    const pool = new Pool();
    const filled = pool.fill(tick());
    pool.poke();
    await expect(filled).rejects.toThrow('broken by fill:');
  });
});

it('blames the implementation for what is found after a method in except', () => {
  const pool = new (define(invariant))();
  pool.poke();
  pool.size = -1;
  expect(violationOf(() => pool.set(1)).blame).toBe('implementation');
});

it('takes a method in except for ended, if its promise has settled while another call waited', async () => {
  const pool = new (define(invariant))();
  const filled = pool.fill(tick().then(tick));
  void pool.drain();
  await expect(filled).rejects.toThrow('broken by fill:');
});
