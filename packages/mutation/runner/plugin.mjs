import { readFileSync, writeFileSync } from 'node:fs';
import { declareClassPlugin, PluginKind } from '@stryker-mutator/api/plugin';
import { DryRunStatus, MutantRunStatus, TestStatus } from '@stryker-mutator/api/test-runner';
import { runSuite } from './run-suite.mjs';
import { Schedule } from './schedule.mjs';
import { findSuites } from './suites.mjs';

/** The cost and coverage of each unmutated suite: written by one worker, read by all. */
const PROFILE = '.profile.json';
/** How the instrumented sources learn which mutant is active, and count what has run. */
const stryker = (globalThis.__stryker__ ??= {});

const describe = (failure) => failure && `${failure.name}: ${failure.message}`;

/** Stryker's "tests" are whole suites here, so code that runs while a file loads is covered like any other. */
class SuiteRunner {
  #suites = new Map(findSuites().map((suite) => [suite.id, suite]));
  #profile;
  #schedule;

  capabilities() {
    return { reloadEnvironment: true };
  }

  async dryRun() {
    const tests = [];
    const profile = {};
    const mutantCoverage = (stryker.mutantCoverage = { static: {}, perTest: {} });
    for (const [id, suite] of this.#suites) {
      stryker.currentTestId = id;
      const covered = await runSuite(suite, { isInstrumented: () => true, testTimeout: 300_000 });
      const plain = await runSuite(suite, { isInstrumented: () => false, testTimeout: 300_000 });
      const costs = plain.costs.map((cost, index) => Math.min(cost, covered.costs[index]));
      profile[id] = { costs, hits: mutantCoverage.perTest[id] ?? {} };
      const failureMessage = describe(covered.failure ?? plain.failure);
      const status = failureMessage ? TestStatus.Failed : TestStatus.Success;
      tests.push({ id, name: id, status, failureMessage, timeSpentMs: costs.reduce((sum, cost) => sum + cost, 0) });
    }
    writeFileSync(PROFILE, JSON.stringify(profile));
    return { status: DryRunStatus.Complete, tests, mutantCoverage };
  }

  async mutantRun({ activeMutant, sandboxFileName, testFilter }) {
    this.#profile ??= JSON.parse(readFileSync(PROFILE, 'utf8'));
    this.#schedule ??= new Schedule(this.#profile);
    const mutant = { ...activeMutant, fileName: sandboxFileName };
    let nrOfTests = 0;
    for (const run of this.#schedule.runsFor(mutant, testFilter)) {
      nrOfTests++;
      const first = await this.#run(run, mutant);
      if (!first.failure) continue;
      // Leaked state or a busy machine must not count: the same tests have to pass unmutated, then fail again.
      const control = await this.#run({ ...run, mostTests: first.costs.length + 1 });
      // Stryker answers this with a new worker, and leaves the mutant out of the score if it happens again.
      if (control.failure) throw new Error(`${run.id} fails unmutated. ${describe(control.failure)}`);
      const { failure, timedOut } = await this.#run(run, mutant);
      if (!failure) continue;
      this.#schedule.noteKill(mutant, run.id);
      if (timedOut) return { status: MutantRunStatus.Timeout, reason: `${run.id} ${describe(failure)}` };
      return { status: MutantRunStatus.Killed, killedBy: [run.id], failureMessage: describe(failure), nrOfTests };
    }
    return { status: MutantRunStatus.Survived, nrOfTests };
  }

  async #run({ id, ms, skip, mostTests }, mutant) {
    // An endless loop is ended by counting, which does not depend on how busy the machine is.
    const hitLimit = mutant && 100_000 + 100 * this.#profile[id].hits[mutant.id];
    Object.assign(stryker, { activeMutant: mutant?.id, hitCount: 0, hitLimit });
    const isInstrumented = (file) => file === mutant?.fileName;
    const testTimeout = Math.ceil(1000 + 5 * ms);
    const outcome = await runSuite(this.#suites.get(id), { isInstrumented, testTimeout, mostTests, skip });
    return { ...outcome, timedOut: stryker.hitCount > hitLimit || /Exceeded timeout/.test(outcome.failure?.message) };
  }
}

export const strykerPlugins = [declareClassPlugin(PluginKind.TestRunner, 'suites', SuiteRunner)];
