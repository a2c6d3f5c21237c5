// Most of the time would go on mutants that every suite reaches and none kills. So a suite meets many survivors at
// once, and a test that fails is run on halves of them to find a suspect. Only a run of that suspect alone counts as a
// kill. Mutants that hide each other lose a kill, never add one.
import { appendFileSync } from 'node:fs';
import { linesOf } from './notes.mjs';

const LARGEST_GROUP = 100;
const FEWEST_GROUPS = 6;
/** In the sandbox, so that the workers share it. A line is a mutant's id and the suite that failed. */
const SUSPECTS = '.suspects';

const suspects = () => new Map(linesOf(SUSPECTS).map((line) => line.split('\t')));

export class Screen {
  /** For each suite, the survivors that it reaches, each with the tests that do. */
  #members = new Map();
  #runsFor;
  #notes;
  #fail;

  /** `fail(id, tests, mutants)` runs tests of a suite with all of `mutants` active, and gives the first failure. */
  constructor(survivors, runsFor, notes, fail) {
    [this.#runsFor, this.#notes, this.#fail] = [runsFor, notes, fail];
    for (const mutant of survivors) {
      for (const { id, tests } of runsFor(mutant)) {
        if (!this.#members.has(id)) this.#members.set(id, []);
        this.#members.get(id).push({ ...mutant, tests });
      }
    }
  }

  /** A suite that has made the mutant a suspect comes first. */
  runsFor(mutant) {
    const first = suspects().get(mutant.id);
    return this.#runsFor(mutant).sort((a, b) => (b.id === first) - (a.id === first));
  }

  /** Keeps a mutant out of all later groups. */
  suspect(mutant, id) {
    appendFileSync(SUSPECTS, `${mutant.id}\t${id}\n`);
  }

  /** Whether the suite has passed with the mutant's group active. */
  async clears(run, mutant) {
    const members = this.#members.get(run.id) ?? [];
    const place = members.findIndex(({ id, fileName }) => id === mutant.id && fileName === mutant.fileName);
    const [known, passed] = [suspects(), this.#notes.passedBy(run)];
    if (place === -1 || known.has(mutant.id)) return false;
    // Those that are far apart in the source are the least likely to hide each other.
    const groups = Math.max(Math.ceil(members.length / LARGEST_GROUP), FEWEST_GROUPS);
    const group = members.filter(({ id }, at) => at % groups === place % groups && !known.has(id) && !passed.has(id));
    const cleared = group.length > 1 ? await this.#withoutSuspects(run.id, group) : [];
    this.#notes.notePassed(run, cleared);
    return cleared.includes(members[place]);
  }

  async #withoutSuspects(id, group, from = 0) {
    const tests = [...new Set(group.flatMap((member) => member.tests))].filter((index) => index >= from);
    const failure = tests.length > 0 && (await this.#fail(id, tests, group));
    if (!failure) return group;
    const test = Math.max(failure.index, Math.min(...tests));
    const reached = group.filter((member) => member.tests.includes(test));
    const suspect = await this.#halve(id, test, reached);
    // The test needs several of them to fail.
    if (suspect === undefined) return this.#withoutSuspects(id, group, test + 1);
    this.suspect(suspect, id);
    const others = group.filter((member) => member !== suspect);
    return this.#withoutSuspects(id, others, test);
  }

  async #halve(id, test, group) {
    if (group.length <= 1) return group[0];
    const middle = group.length >> 1;
    for (const half of [group.slice(0, middle), group.slice(middle)]) {
      if (await this.#fail(id, [test], half)) return this.#halve(id, test, half);
    }
    return undefined;
  }
}
