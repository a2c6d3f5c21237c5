// The real zone.js is in packages/integration.
import { auth, getAuthContext, setSessionProvider } from 'proviso/conditions';
import { as, during, rejectionOf, syncAction, usage, user } from './fixtures';

class Zone {
  static current = new Zone({});
  static currentTask: { type: string } | null = null;
  static forked: string[] = [];

  constructor(private readonly properties: Record<string, unknown>) {}

  get(key: string) {
    return this.properties[key];
  }
  fork({ name, properties }: { name: string; properties: object }) {
    Zone.forked.push(name);
    return new Zone({ ...this.properties, ...properties });
  }
  run<Result>(fn: () => Result) {
    const outer = Zone.current;
    Zone.current = this;
    try {
      return fn();
    } finally {
      Zone.current = outer;
    }
  }
}

/** As zone.js runs a callback: in the zone that queued it, but in the async context of whoever empties the queue. */
function queued<Result>(callback: () => Result, type = 'microTask') {
  const zone = Zone.current;
  return () => {
    Zone.currentTask = { type };
    try {
      return zone.run(callback);
    } finally {
      Zone.currentTask = null;
    }
  };
}

function withGlobals<Result>(globals: object, fn: () => Result) {
  const before = { Promise };
  Zone.forked = [];
  Object.assign(globalThis, globals);
  try {
    return fn();
  } finally {
    Object.assign(globalThis, before);
    Reflect.deleteProperty(globalThis, 'Zone');
  }
}

class OtherPromise<T> extends Promise<T> {}
const underZones = <Result>(fn: () => Result) => withGlobals({ Zone, Promise: OtherPromise }, fn);
const whoAmI = async () => (await getAuthContext()).user?.id;

beforeEach(() => during(setSessionProvider(() => user('provided'))));

describe('under zone.js', () => {
  test('a callback runs for the user who queued it, whoever empties the queue', async () => {
    const ofAnn = underZones(() => as('ann', () => queued(whoAmI)));
    expect(await underZones(() => as('bob', ofAnn))).toBe('ann');
    expect(await underZones(ofAnn)).toBe('ann');
  });

  test('a callback of nobody does not become the user who empties the queue', async () => {
    const error = await rejectionOf(underZones(() => as('bob', queued(whoAmI))));
    expect(usage(error)).toBe(
      'getAuthContext cannot tell who is calling: zone.js runs this callback within a withAuthContext that did not queue it. ' +
        'Put withAuthContext directly around each call, or use only a session provider.',
    );
  });

  test('a callback of nobody asks the provider, where no withAuthContext is near', async () => {
    expect(await underZones(queued(whoAmI))).toBe('provided');
    expect(await underZones(syncAction(auth(), queued(whoAmI)))).toBe('provided');
  });

  test('outside the queue of promises, the async context says who is calling', async () => {
    expect(await underZones(() => as('ann', whoAmI))).toBe('ann');
    expect(await underZones(() => as('ann', queued(whoAmI, 'macroTask')))).toBe('ann');
  });

  test('the guards of a call share the one zone of their caller', () => {
    expect(underZones(() => as('ann', syncAction([auth(), auth()])))).toBe('done');
    expect(Zone.forked).toEqual(['proviso']);
  });
});

test.each([
  ['a Zone without its own Promise', { Zone }],
  ['another Promise without a Zone', { Promise: OtherPromise }],
  ['another Promise and an unrelated Zone', { Promise: OtherPromise, Zone: {} }],
])('%s is not taken for zone.js', async (_, globals) => {
  expect(await withGlobals(globals, () => as('ann', queued(whoAmI)))).toBe('ann');
  expect(Zone.forked).toEqual([]);
});
