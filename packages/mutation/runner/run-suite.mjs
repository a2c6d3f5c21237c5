import { createRequire } from 'node:module';
import path from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { failingIfIdle } from './hangs.mjs';
import { checkpoint, keepingGlobals } from './isolation.mjs';
import { Modules } from './modules.mjs';

const require = createRequire(import.meta.url);
const circus = require('jest-circus');
const { jestExpect: expect } = require('@jest/expect');
const { ModernFakeTimers } = require('@jest/fake-timers');
const { ModuleMocker } = require('jest-mock');

// That a property fails is enough, and shrinking the case is slow.
keepingGlobals(() => require('fast-check').configureGlobal({ endOnFailure: true }));

const { afterAll, afterEach, beforeAll, beforeEach, describe, it, test } = circus;
const realProcess = process;
const now = performance.now.bind(performance);
let current;

function fail(name, error) {
  current.failure ??= { index: current.index, name, message: String(error?.message ?? error).slice(0, 500) };
  circus.getState().testNamePattern = /(?!)/;
}

circus.addEventHandler((event) => {
  if (event.name === 'test_start') {
    if (current.failure === undefined) current.index++;
    if (current.tests?.includes(current.index) === false) event.test.mode = 'skip';
    // The runner keeps no snapshots.
    if (/InlineSnapshot/.test(event.test.fn)) event.test.mode = 'skip';
    event.test.timeout = undefined;
    const idleMs = current.idleMsOf?.(current.index);
    if (idleMs && event.test.fn?.length === 0) event.test.fn = failingIfIdle(event.test.fn, idleMs);
    current.onTest?.(current.index);
    current.started = now();
  }
  if (event.name !== 'test_done') return;
  current.costs[current.index] = now() - current.started;
  current.onTest?.(undefined);
  const [error] = [...event.test.errors, ...expect.extractExpectedAssertionsErrors().map(({ error }) => error)];
  if (error !== undefined) fail(event.test.name, Array.isArray(error) ? error[0] : error);
});

/** The part of the `jest` object that the tests use. A test that needs more fails the first, unmutated run. */
function jestObject(modules, folder) {
  const mocker = new ModuleMocker(globalThis);
  let timers;
  const jest = {
    isolateModules: (run) => modules.isolate(run),
    requireActual: (name) => modules.requireActual(name, folder),
    doMock: (name, factory) => modules.mock(name, folder, factory),
    // Jest runs this before the imports. The one test that uses it hides a package that cannot be found from here.
    mock: (name, factory) => modules.mock(name, folder, factory),
    dontMock: (name) => modules.mock(name, folder, undefined),
    useFakeTimers(options) {
      timers ??= new ModernFakeTimers({ global: globalThis, config: { fakeTimers: {} } });
      timers.useFakeTimers(options);
    },
    useRealTimers: () => void timers?.useRealTimers(),
  };
  for (const name of ['fn', 'spyOn', 'replaceProperty', 'restoreAllMocks']) jest[name] = mocker[name].bind(mocker);
  for (const name of ['advanceTimersByTime', 'advanceTimersByTimeAsync', 'getTimerCount', 'setSystemTime']) {
    jest[name] = (...args) => timers[name](...args);
  }
  return jest;
}

function failOnUncaughtErrors() {
  const events = ['uncaughtException', 'unhandledRejection'];
  const listen = (event, listeners) => {
    realProcess.removeAllListeners(event);
    listeners.forEach((listener) => realProcess.on(event, listener));
  };
  const before = events.map((event) => realProcess.listeners(event));
  events.forEach((event) => listen(event, [(error) => fail(event, error)]));
  return () => events.forEach((event, index) => listen(event, before[index]));
}

/** Runs a suite, or those of its tests whose indexes are in `tests`, up to the first failure. */
export async function runSuite({ file, project }, { isInstrumented, testTimeout, idleMsOf, tests, onTest }) {
  const outcome = (current = { index: -1, started: 0, costs: [], idleMsOf, tests, onTest, failure: undefined });
  circus.resetState();
  circus.getState().testTimeout = testTimeout;
  const stopListening = failOnUncaughtErrors();
  const restore = checkpoint();
  const modules = new Modules(project, isInstrumented);
  const jest = jestObject(modules, path.dirname(file));
  Object.assign(globalThis, { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it, jest, test });
  process.env.NODE_ENV = 'test';
  Error.stackTraceLimit = 100;
  try {
    [...project.setup, file].forEach((module) => modules.load(module));
    const { unhandledErrors } = await circus.run();
    unhandledErrors.forEach((error) => fail('a hook', error));
  } catch (error) {
    fail('loading the file', error);
  }
  jest.useRealTimers();
  jest.restoreAllMocks();
  restore();
  // Node reports an unhandled rejection at the end of the turn.
  await nextTurn();
  stopListening();
  return { costs: outcome.costs, failure: outcome.failure };
}
