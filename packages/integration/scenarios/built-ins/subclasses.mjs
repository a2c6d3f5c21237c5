// Subclasses every class of Node's modules and globals twice, once with a rule that holds, and prints what differs.
import { once } from 'node:events';
import { writeSync } from 'node:fs';
import { builtinModules, createRequire } from 'node:module';
import { createServer } from 'node:net';
import { PassThrough } from 'node:stream';
import { inspect } from 'node:util';
import { invariant } from 'proviso';

const require = createRequire(import.meta.url);
const server = createServer((socket) => socket.destroy()).listen(0, '127.0.0.1');
await once(server, 'listening');
const address = `127.0.0.1:${server.address().port}`;
const crypto = require('node:crypto');
const terminal = () => [{ input: new PassThrough(), output: new PassThrough() }];
const key = () => ['aes-128-cbc', Buffer.alloc(16), Buffer.alloc(16)];

/** For the classes that need more than one of `USUAL`, or that would reach outside this process without it. */
const ARGUMENTS = {
  BroadcastChannel: () => ['channel'],
  Cipheriv: key,
  ClientRequest: () => [{ createConnection: () => new PassThrough() }],
  Console: () => [new PassThrough()],
  DataView: () => [new ArrayBuffer(1)],
  DatabaseSync: () => [':memory:'],
  Decipheriv: key,
  DiffieHellman: () => [crypto.getDiffieHellman('modp14').getPrime()],
  DiffieHellmanGroup: () => ['modp14'],
  DisplayNames: () => ['en', { type: 'region' }],
  ECDH: () => ['secp256k1'],
  EventSource: () => [`http://${address}`],
  File: () => [[], 'name'],
  Hmac: () => ['sha256', 'key'],
  Interface: terminal,
  MIMEType: () => ['text/plain'],
  REPLServer: terminal,
  ReadStream: () => [import.meta.filename],
  Request: () => [`http://${address}`],
  ServerResponse: () => [{ method: 'GET' }],
  URL: () => [`http://${address}`],
  Uint8Array: () => [2],
  Utf8Stream: () => [{ dest: 'written.txt' }],
  WebSocket: () => [`ws://${address}`],
  Worker: () => ['', { eval: true }],
  WriteStream: () => ['written.txt'],
};
const USUAL = [[], [() => {}], [{}], [[]], ['sha256'], ['en'], ['gzip'], ['udp4'], [{ highWaterMark: 1, initial: 1 }]];

function classesIn(holder, path, found = new Map()) {
  for (const name of Object.getOwnPropertyNames(holder).filter((each) => /^[A-Z]/.test(each))) {
    const value = attempt(() => holder[name]);
    if (typeof value === 'function' && value.prototype && !found.has(value)) found.set(value, `${path}.${name}`);
  }
  return found;
}

function attempt(run) {
  try {
    return run();
  } catch (error) {
    return `threw ${error.message}`;
  }
}

const subclassOf = (Base) =>
  class Sub extends Base {
    credit = 1;
    spend() {
      return --this.credit;
    }
  };

const summary = (value) => (Object(value) === value ? typeof value : typeof value === 'number' ? 0 : String(value));

/** What a caller sees: the keys, each getter, and the calls that end an object. */
function observe(object) {
  const seen = { keys: Object.keys(object).join(), prints: attempt(() => typeof inspect(object)) };
  for (let link = object; link !== null; link = Object.getPrototypeOf(link)) {
    for (const name of Object.getOwnPropertyNames(link)) seen[name] ??= summary(attempt(() => object[name]));
  }
  attempt(() => object.on('error', () => {}));
  for (const name of ['spend', 'toString', 'toJSON', 'pause', 'end', 'destroy', 'close', 'terminate']) {
    seen[`${name}()`] = summary(attempt(() => typeof object[name]?.()));
  }
  return { ...seen, stack: typeof object.stack, destroyed: attempt(() => object.destroyed) };
}

const classes = classesIn(globalThis, 'global');
for (const name of ['Intl', 'WebAssembly']) classesIn(globalThis[name], name, classes);
for (const name of builtinModules.filter((each) => !each.startsWith('_'))) {
  const exported = attempt(() => require(name));
  if (Object(exported) === exported) classesIn(exported, name, classes);
}

const [tried, differences] = [[], []];
for (const [Base, path] of classes) {
  const own = ARGUMENTS[path.split('.').pop()];
  const builds = (args) => attempt(() => new (subclassOf(Base))(...args()).spend()) === 0;
  const args = (own ? [own] : USUAL.map((list) => () => list)).find(builds);
  if (args === undefined) continue;
  tried.push(path);
  const plain = observe(new (subclassOf(Base))(...args()));
  for (const watch of ['fields', 'deep', 'calls']) {
    const differs = (what) => differences.push(`${path} under '${watch}': ${what}`);
    try {
      const Checked = invariant((object) => object.credit >= 0, { watch })(subclassOf(Base));
      const seen = observe(new Checked(...args()));
      for (const name in plain) if (seen[name] !== plain[name]) differs(`${name} is ${seen[name]}, not ${plain[name]}`);
      const object = new Checked(...args());
      attempt(() => object.on('error', () => {}));
      object.spend();
      if (!/^threw Invariant of Sub broken by spend/.test(attempt(() => object.spend()))) differs('spend is unchecked');
    } catch (error) {
      differs(error.message);
    }
  }
}
writeSync(1, JSON.stringify({ tried, differences }));
process.exit();
