import { contract, invariant } from 'proviso';
import { defineGuard, guardMethods } from 'proviso/extend';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
const same = <A, B>(verdict: Same<A, B>) => verdict;

function plainTank() {
  return class Tank {
    static unit = 'l';
    constructor(public litres: number) {}
  };
}
type TankClass = ReturnType<typeof plainTank>;
type Tank = InstanceType<TankClass>;

test('a type argument types the rules, and the result is the class given', () => {
  const Tank = invariant<Tank>({ 'is not negative': (tank) => same<typeof tank, Tank>(true) && tank.litres >= 0 })(
    plainTank(),
  );
  same<typeof Tank, TankClass>(true);
  expect(() => new Tank(-1)).toThrow('is not negative');
});

test('one annotation types the other rules too', () => {
  const Tank = invariant({
    'is not negative': (tank: { litres: number }) => tank.litres >= 0,
    fits: (tank) => same<typeof tank, { litres: number }>(true) && tank.litres <= 50,
  })(plainTank());
  same<typeof Tank, TankClass>(true);
  expect(() => new Tank(51)).toThrow('fits');
});

test('without either, the object is unknown, and a class that does not fit the rules is refused', () => {
  const Tank = invariant((tank) => same<typeof tank, unknown>(true) && tank !== undefined)(plainTank());
  same<typeof Tank, TankClass>(true);
  expect(new Tank(1).litres).toBe(1);
  // @ts-expect-error -- A tank has no volts.
  const Battery = invariant((battery: { volts: number }) => battery.volts > 0)(plainTank());
  expect(() => Reflect.construct(Battery, [1])).toThrow('volts');
});

test('contract and guardMethods give the class too', () => {
  const Tank = contract<[TankClass]>({ requires: { 'is filled': ({ input }) => input > 0 } })(plainTank());
  same<typeof Tank, TankClass>(true);
  expect(() => new Tank(0)).toThrow('is filled');
  const Valve = guardMethods(() => ({ open: defineGuard({ name: 'never', check: () => false }) }))(
    class {
      open() {}
    },
  );
  expect(() => new Valve().open()).toThrow('never');
});

test('a generic class stays generic, and a generic mixin takes class decorators', () => {
  const Box = invariant((box: { item: unknown }) => box.item !== null)(
    class<T> {
      constructor(public item: T) {}
    },
  );
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- TypeScript demands it of a mixin.
  function counting<Base extends new (...args: any[]) => object>(base: Base) {
    @invariant({ counts: (self) => self.count >= 0 })
    @contract()
    class Counter extends base {
      count = 0;
    }
    return Counter;
  }
  const box = new (counting(Box))('a');
  same<typeof box.item, string>(true);
  expect(() => (box.count = -1)).toThrow('counts');
});
