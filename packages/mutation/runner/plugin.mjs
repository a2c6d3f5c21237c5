import { readFileSync } from 'node:fs';
import path from 'node:path';
import { declareClassPlugin, PluginKind } from '@stryker-mutator/api/plugin';
import { DryRunStatus, MutantRunStatus, TestStatus } from '@stryker-mutator/api/test-runner';
import { Notes } from './notes.mjs';
import { profileSuite } from './profile.mjs';
import { runSuite } from './run-suite.mjs';
import { Schedule } from './schedule.mjs';
import { Screen } from './screen.mjs';
import { findSuites } from './suites.mjs';
import { activate, allowProcessorTime, switches } from './switches.mjs';

const FIRST_PASS_SUITES = 5;

const describe = (failure) => failure && `${failure.name}: ${failure.message}`;

/** Stryker's "tests" are whole suites here, so code that runs while a file loads is covered like any other. */
class SuiteRunner {
  #suites = new Map(findSuites().map((suite) => [suite.id, suite]));
  #notes = new Notes(this.#suites.values());
  #profiles;
  #schedule;
  /** Set after the first pass. */
  #screen;

  capabilities() {
    return { reloadEnvironment: true };
  }

  async dryRun() {
    const [tests, perTest] = [[], {}];
    for (const [id, suite] of this.#suites) {
      const known = this.#notes.profileOf(id);
      const profile = known ?? (await profileSuite(suite));
      if (!known && !profile.failure) this.#notes.noteProfile(id, profile);
      perTest[id] = profile.hits;
      const status = profile.failure ? TestStatus.Failed : TestStatus.Success;
      const timeSpentMs = profile.costs.reduce((sum, cost) => sum + cost, 0);
      tests.push({ id, name: id, status, failureMessage: describe(profile.failure), timeSpentMs });
    }
    return { status: DryRunStatus.Complete, tests, mutantCoverage: { static: {}, perTest } };
  }

  async mutantRun({ activeMutant, sandboxFileName }) {
    if (this.#profiles === undefined) this.#prepare();
    const mutant = { ...activeMutant, fileName: sandboxFileName };
    const runs = this.#screen?.runsFor(mutant) ?? this.#schedule.runsFor(mutant, 'quick').slice(0, FIRST_PASS_SUITES);
    for (const [index, run] of runs.entries()) {
      if (this.#notes.passedBy(run).has(mutant.id)) continue;
      if (await this.#screen?.clears(run, mutant)) continue;
      const { failure, timedOut } = await this.#tryAlone(run, mutant);
      if (!failure) {
        this.#notes.notePassed(run, [mutant]);
        continue;
      }
      this.#schedule.noteKill(mutant, run.id);
      this.#screen?.suspect(mutant, run.id);
      if (timedOut) return { status: MutantRunStatus.Timeout, reason: `${run.id} ${describe(failure)}` };
      const failureMessage = describe(failure);
      return { status: MutantRunStatus.Killed, killedBy: [run.id], failureMessage, nrOfTests: index + 1 };
    }
    return { status: MutantRunStatus.Survived, nrOfTests: runs.length };
  }

  async #tryAlone({ id, tests }, mutant) {
    const first = await this.#run(id, tests, [mutant]);
    if (!first.failure) return first;
    // Leaked state must not count as a kill: the same tests have to pass unmutated straight afterwards.
    const ran = tests.filter((index) => index <= Math.max(first.failure.index, tests[0]));
    if ((await this.#run(id, ran, [])).failure) {
      // A test may need an earlier one that does not reach the mutant.
      const all = [...this.#profiles[id].costs.keys()];
      if (tests.length < all.length) return this.#tryAlone({ id, tests: all }, mutant);
      // Stryker answers this with a new worker, and leaves the mutant out of the score if it happens again.
      throw new Error(`${id} fails unmutated.`);
    }
    // Nor must a busy machine.
    return first.timedOut ? this.#run(id, ran, [mutant]) : first;
  }

  #prepare() {
    this.#profiles = Object.fromEntries([...this.#suites.keys()].map((id) => [id, this.#notes.profileOf(id)]));
    this.#schedule = new Schedule(this.#profiles);
    const list = process.env.PROVISO_SURVIVORS;
    if (list === undefined) return;
    const { part, mutants } = JSON.parse(readFileSync(list, 'utf8'));
    const survivors = mutants.map(({ id, file }) => ({
      id,
      fileName: path.resolve(file),
    }));
    const fail = async (id, tests, group) => (await this.#run(id, tests, group)).failure;
    this.#screen = new Screen(survivors, (mutant) => this.#schedule.runsFor(mutant, part), this.#notes, fail);
  }

  async #run(id, tests, mutants) {
    const { costs } = this.#profiles[id];
    activate(mutants);
    // Outside a test, the time goes on loading.
    const onTest = (index) => allowProcessorTime(index === undefined ? 3000 : 300 + 10 * costs[index]);
    onTest(undefined);
    const isInstrumented = (file) => mutants.some(({ fileName }) => fileName === file);
    const testTimeout = Math.ceil(2000 + 10 * Math.max(...tests.map((index) => costs[index])));
    const idleMsOf = (index) => 150 + 1.5 * costs[index];
    const { failure } = await runSuite(this.#suites.get(id), { isInstrumented, testTimeout, idleMsOf, tests, onTest });
    return { failure, timedOut: switches.endless || /Exceeded timeout/.test(failure?.message) };
  }
}

export const strykerPlugins = [declareClassPlugin(PluginKind.TestRunner, 'suites', SuiteRunner)];
