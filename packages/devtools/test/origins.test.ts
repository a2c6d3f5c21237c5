import { contract, guard, invariant } from 'proviso';
import { describeContracts } from 'proviso/devtools';

const blocksOf = (...subjects: Parameters<typeof describeContracts>) =>
  describeContracts(...subjects)
    .trimEnd()
    .split('\n\n')
    .slice(3);

const yes = () => true;
const nothing = () => undefined;

it('marks each inherited part of a contract with the class that declares it', () => {
  class Base {
    @contract({ requires: guard(yes), old: yes, ensures: yes, rescue: nothing })
    run() {}
  }
  class Derived extends Base {}
  expect(blocksOf(Derived)).toEqual([
    '### `run()`',
    '**Requires** all of:',
    '- **Guard** (from `Base`): `() => true`',
    '**Remembers** before the call:',
    '- `old` (from `Base`): `() => true`',
    '**Ensures** all of:',
    '- **Assertion** (from `Base`): `() => true`',
    '**Rescues** a call that fails, and may run it again:',
    '- `rescue` (from `Base`): `() => undefined`',
  ]);
});

it('lists the methods that only the invariants bind, and those that are excepted', () => {
  @invariant({ sound: yes }, { except: ['stop', 'reset'] })
  class Pump {
    fill() {}
    drain() {}
    stop() {}
    reset() {}
    static make() {}
  }
  expect(blocksOf(Pump).slice(-2)).toEqual([
    'Bound by the invariants alone: `fill()`, `drain()`.',
    '**Except:** these methods run on a broken object too, and check no invariant: `stop`, `reset`.',
  ]);
});
