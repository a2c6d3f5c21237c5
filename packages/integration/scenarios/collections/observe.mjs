// Makes the calls in calls.json on classes from npm, and prints what it sees. The argument is the options of a true
// invariant; without it the classes stay as they are.
import { readFileSync } from 'node:fs';
import { inspect } from 'node:util';
import { Mutex, Semaphore } from 'async-mutex';
import Denque from 'denque';
import EventEmitter from 'eventemitter3';
import { LRUCache } from 'lru-cache';
import { Heap, LinkedList, MultiSet, Trie } from 'mnemonist';
import { invariant } from 'proviso';
import Queue from 'yocto-queue';

let heard;
const listener = (...args) => heard.push(args);
const each = (names, ...more) => names.split(' ').map((name) => (it, n) => it[name](n, ...more));
const bare = (names) => names.split(' ').map((name) => (it) => it[name]());
const spread = (it) => [...it];
const size = (it) => it.size;
const lock = [...bare('acquire release isLocked cancel waitForUnlock'), (it, n) => it.runExclusive(() => n)];

const SUBJECTS = {
  denque: [
    Denque,
    [],
    [...each('push unshift peekAt removeOne'), ...bare('pop shift toArray clear'), (it) => it.length],
  ],
  'lru-cache': [
    LRUCache,
    [{ max: 3 }],
    [...each('set', 'value'), ...each('get has delete fetch'), ...bare('pop keys'), spread, size],
  ],
  'mnemonist Heap': [Heap, [], [...each('push replace pushpop'), ...bare('pop peek toArray clone')]],
  'mnemonist LinkedList': [LinkedList, [], [...each('push unshift'), ...bare('shift last values'), spread]],
  'mnemonist MultiSet': [MultiSet, [], [...each('add remove count top'), spread, size]],
  'mnemonist Trie': [Trie, [], [...['add', 'delete', 'find'].map((name) => (it, n) => it[name](`a${n}`)), spread]],
  'yocto-queue': [
    Queue,
    [],
    [...each('enqueue'), ...bare('dequeue peek clear'), (it) => [...it.drain()], spread, size],
  ],
  'async-mutex Mutex': [Mutex, [], lock],
  'async-mutex Semaphore': [Semaphore, [2], [...lock, ...each('setValue acquire')]],
  eventemitter3: [
    EventEmitter,
    [],
    [...each('on once off emit', listener), ...each('on listenerCount'), ...bare('eventNames')],
  ],
};
const PRINTS = [String, (it) => JSON.stringify(it), (it) => inspect(it), Object.keys];

const options = process.argv[2] && JSON.parse(process.argv[2]);
const runs = JSON.parse(readFileSync(new URL('calls.json', import.meta.url), 'utf8'));
const logs = {};
const unchecked = new Set(Object.keys(SUBJECTS));

for (const [name, [Plain, args, own]] of Object.entries(SUBJECTS)) {
  const holds = () => (unchecked.delete(name), true);
  const Made = options ? (invariant(holds, options)(Plain) ?? Plain) : Plain;
  const operations = [...own, ...own, ...PRINTS];
  const log = (logs[name] = []);
  for (const calls of runs) {
    const it = new Made(...args);
    const show = (value) => (value === it ? 'itself' : inspect(value));
    heard = [];
    for (const [pick, n] of calls) {
      const index = log.push(`${pick % operations.length}(${n}) `) - 1;
      const note = (text) => (log[index] += text);
      // Below its first line, V8's message for a cycle in JSON calls each proxy an Object.
      const noteError = (error) => note(`threw ${error.name}: ${error.message.split('\n')[0]}`);
      try {
        const result = operations[pick % operations.length](it, n);
        if (result instanceof Promise) result.then((value) => note(`resolved ${show(value)}`), noteError);
        else note(show(typeof result?.next === 'function' ? [...result] : result));
      } catch (error) {
        noteError(error);
      }
      // A lock may stay pending, so nothing is awaited but the end of the microtasks.
      await new Promise(setImmediate);
    }
    log.push(inspect(heard));
  }
}
console.log(JSON.stringify({ logs, unchecked: [...unchecked] }));
