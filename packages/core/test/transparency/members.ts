// What generated classes are made of, as source text. `ran` notes that a piece of the user's code has run.
// `this.SECRET` is a private field in a class, and an ordinary one in a function constructor.

export const FIELDS = `this.count = 0; this.items = [1, 2]; this.table = new Map([['a', 1]]); this.box = { size: 1 };`;

/** Each member, with the calls that use it on the object `it` of the class `Made`, given a number `n`. */
export const MEMBERS: Record<string, string[]> = {
  'add(n) { this.items.push(n); return ++this.count; }': ['it.add(n)', '[it.add.name, it.add.length]'],
  'fluent(n) { this.count += n; return this; }': ['it.fluent(n)', 'it.fluent(n).fluent(1)'],
  'echo(...args) { return args.length ? args[0] : "none"; }': ['it.echo()', 'it.echo(spy)', 'it.echo.call(null, n)'],
  'fail() { this.count++; throw error; }': ['it.fail()'],
  'list() { return this.items; }': ['it.list()', 'it.list().push(n)'],
  'copy() { return new this.constructor(); }': ['it.copy()'],
  'reveal(n) { return (this.SECRET += n); }': ['it.reveal(n)'],
  'get total() { ran("total"); return this.count + this.SECRET; }': ['it.total'],
  'get cached() { ran("cached"); this.count++; return (this.cache ??= {}); }': ['it.cached'],
  'get broken() { ran("broken"); throw error; }': ['it.broken'],
  'get next() { ran("next"); return ++this.count; }': ['it.next'],
  'get then() { ran("then"); return undefined; }': ['it.then'],
  'get ["constructor"]() { ran("constructor"); return Made; }': ['it.constructor === Made'],
  'get [Symbol.toStringTag]() { ran("tag"); return "Tag" + this.SECRET; }': ['Object.prototype.toString.call(it)'],
  'set level(n) { ran("level"); this.count = n; }': ['it.level = n', 'it.level'],
  'toString() { ran("toString"); return "#" + this.SECRET; }': ['`${it}`'],
  'toJSON(key) { ran("toJSON"); return [key, this.count]; }': ['JSON.stringify({ it })'],
  '*walk() { try { this.count += (yield* this.items) ?? (yield 0) ?? 0; } finally { ran("closed"); } }': [
    '[...it.walk()]',
    'kept.walk = it.walk()',
    'kept.walk?.next(n)',
    'kept.walk?.return(n)',
    'kept.walk?.throw(error)',
  ],
  '[Symbol.iterator]() { let i = 0; return { next: () => ({ done: i > 1, value: i++ }) }; }': ['[...it]'],
  'entries() { return this.table.entries(); }': ['[...it.entries()]'],
  'ids() { return { [Symbol.toStringTag]: "IdGenerator", next: () => ++this.count }; }': ['it.ids().next()'],
  'async *stream() { yield this.count++; yield this.SECRET; }': [
    'kept.stream = it.stream()',
    'kept.stream?.next()',
    'kept.stream?.return(n)',
  ],
  'async load(n) { await null; this.count += n; if (n === 0) throw error; return this.SECRET; }': ['it.load(n)'],
  'later(n) { return Object.assign(Promise.resolve(n), { label: "mine" }); }': ['it.later(n)', 'it.later(n).label'],
  'job() { return Object.defineProperty(Promise.resolve(), "state", { get: () => (ran("state"), 1) }); }': [
    'it.job().state',
  ],
  'query() { return { then(resolve) { ran("query"); resolve(1); } }; }': ['void it.query()', 'it.query()'],
  'async itself() { return this; }': ['it.itself()'],
  'static make() { return new this(); }': ['Made.make()'],
  'static get kind() { ran("kind"); return this.name; }': ['Made.kind'],
};

/** Calls that need no member. */
export const ALWAYS = [
  'it.count = n',
  'it.extra = n',
  'it.box.held = spy, it.box.held === spy',
  'delete it.count',
  'it.box.size = n',
  'it.table.set(n, n).size',
  'Object.freeze(it)',
  'Object.keys(it)',
  '({ ...it })',
  'structuredClone(it)',
  '{ const keys = []; for (const key in it) keys.push(key); return keys; }',
  '[Made.name, Made.length, Object.keys(Made), it instanceof Made]',
  'String(it)',
  'JSON.stringify(it)',
  'inspect(it)',
  'inspect({ it }, { depth: 0 })',
];
