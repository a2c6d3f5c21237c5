import type fc from 'fast-check';
import { KINDS, type Action, type Class, type Condition, type Contract, type Method } from './scenario';
import type { Interface, Rescue, Scenario, Step } from './scenario';

export function draw(random: fc.Random): Scenario {
  const upTo = (most: number) => random.nextInt(0, most);
  const chance = (percent: number) => upTo(99) < percent;
  const pick = <const T>(...choices: T[]) => choices[upTo(choices.length - 1)]!;
  const some = <T>(most: number, make: () => T) => Array.from({ length: upTo(most) }, make);
  const value = () => upTo(3);
  let labels = 0;

  // Each scenario leans its own way, since races need calls that get past their conditions, and merging needs many.
  const racing = chance(25);
  const [contracted, waiting, decorated] = [pick(15, 60, 90), pick(0, 10, 30), pick(10, 50, 80)];
  const all = Object.keys(KINDS).filter((method) => method !== 'peek') as Method[];
  // A body calls only the methods after its own in this list, so every program ends.
  const methods: Method[] = racing
    ? [...new Set([pick('load', 'poll', 'fetch'), pick('save', 'save', 'poll', 'fetch'), pick(...all)])]
    : [...new Set([pick(...all, 'load'), pick(...all, 'size', 'fetch'), pick(...all, 'add')])];
  const peeking = chance(20);
  const nesting = chance(20);
  // A condition trips over damage only if a body first does the damage and then throws.
  const brittle = chance(10);
  const [undoing, excepting, rescuing] = [
    chance(racing ? 90 : 30),
    chance(racing ? 20 : 35),
    pick(0, 0, racing ? 70 : 0, 30, 70),
  ];
  const queueing = chance(racing ? 40 : 10);
  const callable = methods.filter((method) => KINDS[method] !== 'getter' && KINDS[method] !== 'setter');

  const condition = (kind: Condition['kind'], reads: Condition['reads'], owner?: Method): Condition => {
    const mayWait = owner === 'load' || owner === 'save' || owner === 'poll';
    const waits = owner && kind !== 'schema' && chance(mayWait ? waiting : 1);
    return {
      label: `c${labels++}`,
      kind,
      reads,
      refuses: chance(racing ? 25 : 70) ? 1 + upTo(2) : 9,
      failsBy: brittle
        ? 'crashing'
        : chance(88)
          ? 'false'
          : pick('returning an error', 'throwing an error', 'crashing', 'no verdict'),
      waits,
      peeks: peeking && owner !== 'peek' && (mayWait || !waits) && chance(25),
    };
  };

  const contract = (owner?: Method): Contract => {
    const kind = () => pick('assertion', 'assertion', 'guard');
    if (chance(20)) return { requires: [], invariants: [], ensures: [] };
    return {
      requires: some(2, () =>
        chance(10) && owner !== 'size'
          ? condition('schema', 'input')
          : condition(kind(), owner && chance(25) ? 'a' : 'input', owner),
      ),
      invariants:
        owner && chance(brittle ? 90 : 25) ? some(2, () => condition('assertion', pick('a', 'b'), owner)) : [],
      old: chance(racing ? 70 : 40) ? `old${labels++}` : undefined,
      ensures: some(chance(50) ? 2 : 1, () => condition(kind(), pick('result', 'old', 'a', 'input'), owner)),
      throws: chance(15) ? [pick('RangeError', 'TypeError')] : undefined,
      rescue: owner && owner !== 'peek' && owner !== 'size' && chance(rescuing) ? rescue(owner) : undefined,
    };
  };

  const change = (): Action =>
    chance(nesting ? 40 : 90)
      ? { do: 'write', field: pick('a', 'a', 'b'), value: value() }
      : { do: 'push', value: value() };

  const action = (callable: Method[], depth = 0): Action => {
    const aim = { peer: chance(15), caught: chance(25) };
    const nested = () => some(3, () => action(callable, depth + 1));
    if (undoing && depth < 2 && chance(4))
      return {
        do: 'mutate',
        body: [...nested(), change(), { do: 'throw', error: 'RangeError' }],
        ...aim,
        caught: true,
      };
    const roll = upTo(99);
    if (roll < 25 && callable.length > 0) {
      const input = chance(50) ? value() : undefined;
      return { do: 'call', method: pick(...callable), input, unawaited: chance(racing ? 25 : 15), ...aim };
    }
    if (roll < 62) return { ...change(), ...aim };
    if (roll < 84) return { do: 'wait' };
    if (roll < 89) return { do: 'throw', error: pick('RangeError', 'TypeError') };
    if (roll < 92 || depth > 0) return { do: 'check', ...aim };
    return roll < 96 ? { do: 'later', body: nested() } : { do: 'mutate', body: nested(), ...aim };
  };

  const rescue = (owner: Method): Rescue => {
    const body = some(2, () => action(methods.slice(methods.indexOf(owner) + 1)));
    if (chance(40)) body.push({ do: 'write', field: 'a', value: 0 });
    if (chance(15)) body.push({ do: 'throw', error: 'TypeError', shared: chance(50) });
    const async = (KINDS[owner] === 'async' || KINDS[owner] === 'promise') && chance(50);
    return { label: `rescue${labels++}`, body, retries: pick(0, 0, 1, 2), async };
  };

  const body = (method: Method, overrides: boolean): Action[] => {
    const actions = method === 'peek' ? [] : some(4, () => action(methods.slice(methods.indexOf(method) + 1)));
    const insert = (extra: Action) => actions.splice(upTo(actions.length), 0, extra);
    if (overrides && chance(70)) insert({ do: 'super', input: chance(30) ? value() : undefined, caught: chance(15) });
    if (overrides && chance(8)) insert({ do: 'super' });
    if (KINDS[method] === 'generator') some(2, () => insert({ do: 'yield', value: value() }));
    if (KINDS[method] === 'async' && chance(50)) insert({ do: 'wait' });
    if (racing && KINDS[method] !== 'sync' && chance(60)) insert({ do: 'wait' });
    if (method !== 'peek' && chance(brittle ? 50 : racing ? 35 : undoing || rescuing ? 20 : 0))
      actions.push(change(), { do: 'throw', error: 'RangeError' });
    return actions;
  };

  const invariant = (root: boolean) => ({
    rules: Array.from({ length: pick(0, 1, 1, 1, 2, 2) }, () => ({
      ...condition('assertion', nesting ? pick('list', 'list', 'a') : pick('a', 'a', 'a', 'b')),
      names: chance(50),
    })),
    watch: chance(root ? 60 : 15) ? pick(nesting ? 'deep' : 'fields', 'deep', 'calls') : undefined,
    lazy: chance(12) ? chance(80) : undefined,
    rollback: undoing && chance(80) ? chance(90) : undefined,
    serial: queueing && chance(80) ? chance(90) : undefined,
    except: excepting ? callable.filter(() => chance(40)) : undefined,
  });

  const stack = (method: Method) => [contract(method), ...(chance(15) ? [contract(method)] : [])];
  const interfaces = Array.from({ length: pick(0, 0, 0, 1, 2, 3) }, (): Interface => ({
    invariants: chance(50) ? [invariant(chance(50))] : [],
    methods: Object.fromEntries(
      callable.filter(() => chance(60)).map((method) => [method, { contracts: stack(method) }]),
    ),
  }));

  const define = (index: number): Class => {
    const root = index === 0;
    const own = [...methods, ...(peeking ? (['peek'] as const) : [])].filter(() => root || chance(60));
    const member = (method: Method) => ({
      contracts: chance(contracted) ? stack(method) : [],
      body: body(method, !root),
    });
    return {
      parent: root ? undefined : chance(75) ? index - 1 : upTo(index - 1),
      fulfills: interfaces.length > 0 ? some(2, () => upTo(interfaces.length - 1)) : [],
      fulfillsFirst: chance(50),
      invariants: chance(root ? 75 : decorated) ? [invariant(root)] : [],
      contracts: chance(20) ? [contract()] : [],
      body: chance(25) ? some(2, () => (chance(70) ? change() : { do: 'call', method: pick(...methods) })) : [],
      methods: Object.fromEntries(own.map((method) => [method, member(method)])),
    };
  };

  const classes = Array.from({ length: 1 + upTo(3) }, (_, index) => define(index));
  const create = (peer: boolean): Step => {
    const index = chance(60) ? classes.length - 1 : upTo(classes.length - 1);
    return { do: 'new', class: index, input: chance(70) ? 0 : value(), peer };
  };
  const step = (): Step => {
    const [roll, peer] = [upTo(99), chance(12)];
    if (roll < 45) return { do: 'call', method: pick(...methods), input: value(), peer };
    if (roll < 60) return { ...change(), peer };
    if (roll < 82) return { do: methods.includes('walk') && chance(60) ? 'next' : 'open', which: upTo(3) };
    if (roll < 89) return { do: 'mutate', body: some(3, () => action(methods, 1)), async: chance(25), peer };
    if (roll < 94) return { do: 'mode', mode: pick('enforce', 'enforce', 'report', 'report', 'off') };
    return roll < 97 ? { do: 'check', peer } : create(peer);
  };
  const steps = [create(false), ...some(1, () => create(true)), step(), ...some(12, step)].flatMap((each): Step[] =>
    each.do === 'call' && each.method === 'walk' ? [each, ...some(2, (): Step => ({ do: 'next', which: -1 }))] : [each],
  );
  return { decorators: pick('legacy', 'standard'), interfaces, classes, steps };
}
