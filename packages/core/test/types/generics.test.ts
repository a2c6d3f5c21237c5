import { expectTypeOf } from 'expect-type';
import { contract } from 'proviso';

/** Compiles only where `value` is a `T` and is not `any`. `expectTypeOf` cannot compare a type parameter. */
const is =
  <T>() =>
  <Actual extends T>(_value: Actual, _back: (value: T) => NoInfer<Actual>) =>
    true;
const same = <T>(value: T) => value;

it('keeps the type parameter of a class', async () => {
  class Shelf<T extends { id: string }> {
    items: T[] = [];

    @contract({
      requires: ({ self, input }) => is<T>()(input, same) && is<T[]>()(self.items, same),
      old: ({ self }) => self.items[0],
      ensures: ({ result, old }) => is<T>()(result, same) && is<T | undefined>()(old, same),
    })
    add(item: T): T {
      this.items.push(item);
      return item;
    }

    @contract({ ensures: ({ result }) => is<T>()(result, same) })
    async load(): Promise<T> {
      return this.first;
    }

    @contract({ ensures: ({ result }) => is<T>()(result, same) })
    get first(): T {
      return this.items[0]!;
    }

    @contract({ ensures: ({ result, self }) => result.items === self.items })
    chain(): this {
      return this;
    }

    // None of them is any.
    @contract({
      // @ts-expect-error T has no name
      requires: ({ input }) => input.name === undefined,
      old: ({ input }) => input,
      ensures: [
        // @ts-expect-error T has no name
        ({ result }) => result.name === undefined,
        // @ts-expect-error T has no name
        ({ old }) => old.name === undefined,
        // @ts-expect-error T has no name
        ({ self }) => self.items[0]!.name === undefined,
      ],
    })
    echo(item: T): T {
      return item;
    }
  }
  const shelf = new Shelf<{ id: string; size: number }>();
  shelf.add({ id: 'a', size: 1 });
  expect((await shelf.chain().load()).size).toBe(1);
});

it('gives a generic method its constraint, and leaves it generic for callers', () => {
  class Store {
    @contract({
      requires: ({ input }) => !!expectTypeOf(input).toEqualTypeOf<{ id: string }>(),
      ensures: ({ result }) => !!expectTypeOf(result).toEqualTypeOf<{ id: string }>(),
    })
    save<T extends { id: string }>(item: T): T {
      return item;
    }

    @contract({
      ensures: ({ input, result }) =>
        !!expectTypeOf({ input, result }).toEqualTypeOf<{ input: unknown; result: unknown[] }>(),
    })
    wrap<T>(item: T): T[] {
      return [item];
    }
  }
  const saved = new Store().save({ id: 'a', size: 1 });
  expectTypeOf(saved).toEqualTypeOf<{ id: string; size: number }>();
  expect(new Store().wrap(saved)).toEqual([saved]);
});

it('types the constructor of a generic class by its constraint', () => {
  @contract({
    requires: ({ input }) => !!expectTypeOf(input).toEqualTypeOf<{ id: string }>(),
    ensures: ({ self }) => self.item.id !== '',
  })
  class Box<T extends { id: string }> {
    constructor(readonly item: T) {}
  }
  expect(new Box({ id: 'a', size: 1 }).item.size).toBe(1);
});
