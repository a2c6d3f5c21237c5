// Which suites a mutant meets, and in what order. Leaving one out can lose a kill, but never add one.
import { testsReaching } from './profile.mjs';

/** A test that takes more milliseconds than this works in bulk. */
const BULK_MS = 30;
/** A mutant that more standard suites of its own folder than this reach is spared the bulk tests. */
const WIDELY_REACHED = 18;
/** Every call reaches the fast path, yet a property test in bulk is what holds it equal to the engine. */
const FAST_PATH = /fast-path|codegen/;
/** Stryker numbers mutants in the order of the source, so this many on each side are the code around one. */
const NEIGHBOURS = 12;
const LOADING_MS = 15;

const isStandard = (id) => id.startsWith('standard ');
const folders = new Map();

/** The private folders are tested through the folder that uses them most. */
function folderOf(file) {
  if (!folders.has(file)) {
    const name = /.*packages[\\/](?:private[\\/])?(\w+)/.exec(file)[1];
    folders.set(file, { values: 'core', usage: 'core', introspection: 'testing' }[name] ?? name);
  }
  return folders.get(file);
}

export class Schedule {
  #profile;
  /** For each source file, the suites that have killed its mutants, and on which lines. */
  #kills = new Map();
  /** For each mutant, the suites that reach it. */
  #reach = new Map();

  constructor(profile) {
    this.#profile = profile;
    for (const [suite, { hits }] of Object.entries(profile)) {
      for (const id of Object.keys(hits).map(Number)) {
        if (!this.#reach.has(id)) this.#reach.set(id, []);
        this.#reach.get(id).push(suite);
      }
    }
  }

  noteKill({ fileName, location }, id) {
    this.#kills.set(fileName, [...(this.#kills.get(fileName) ?? []), { id, line: location.start.line }]);
  }

  /** First come suites that are quick, promising, or have killed mutants nearby. `part` is 'quick' or 'bulk'. */
  runsFor(mutant, part) {
    const ids = this.#reach.get(Number(mutant.id)) ?? [];
    const near = ids.filter((id) => isStandard(id) && folderOf(id) === folderOf(mutant.fileName));
    const widelyReached = near.length > WIDELY_REACHED;
    const runs = new Map();
    for (const id of ids) {
      if (this.#repeatsStandard(id, mutant)) continue;
      // Each of these tests makes hundreds of calls.
      if (folderOf(id) === 'testing' && folderOf(mutant.fileName) !== 'testing') continue;
      const { costs } = this.#profile[id];
      const meetsBulk =
        near.includes(id) && (!widelyReached || (FAST_PATH.test(id) && FAST_PATH.test(mutant.fileName)));
      if (part === 'bulk' && !meetsBulk) continue;
      const inPart = (index) => costs[index] > BULK_MS === (part === 'bulk');
      const tests = testsReaching(this.#profile[id], mutant).filter(inPart);
      if (tests.length === 0) continue;
      const ms = tests.reduce((sum, index) => sum + costs[index], LOADING_MS);
      runs.set(id, { id, part, tests, ms, chance: this.#chanceOf(id, mutant) });
    }
    for (const { id, line } of this.#kills.get(mutant.fileName) ?? []) {
      if (runs.has(id)) runs.get(id).chance += 0.005 + 1 / (1 + Math.abs(line - mutant.location.start.line)) ** 2;
    }
    const promise = ({ chance, ms }) => chance / Math.sqrt(ms);
    return [...runs.values()].sort((a, b) => promise(b) - promise(a));
  }

  /** A suite is promising if it reaches code near the mutant that few others do, and if it reaches it often. */
  #chanceOf(id, mutant) {
    const { hits } = this.#profile[id];
    let chance = 0.002 * Math.log(1 + hits[mutant.id]);
    if (FAST_PATH.test(id) && FAST_PATH.test(mutant.fileName)) chance += 0.15;
    for (let distance = -NEIGHBOURS; distance <= NEIGHBOURS; distance++) {
      const neighbour = Number(mutant.id) + distance;
      if (neighbour in hits) chance += 1 / this.#reach.get(neighbour).length / (1 + Math.abs(distance));
    }
    return isStandard(id) ? chance : chance / 3;
  }

  /** Only `decorators` and `guesses` see how a class was compiled. Elsewhere, the same number of hits suggests the same route. */
  #repeatsStandard(id, mutant) {
    if (isStandard(id) || /[\\/](decorators|guesses)[\\/]/.test(mutant.fileName)) return false;
    const standard = this.#profile[id.replace(/^\S+/, 'standard')];
    return standard.hits[mutant.id] === this.#profile[id].hits[mutant.id];
  }
}
