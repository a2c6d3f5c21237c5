// Which suites a mutant meets, and in what order. Leaving one out can lose a kill, but never add one.

/** A test that takes more milliseconds of processor time than this works in bulk, and runs in the standard project only. */
const BULK_MS = 30;
/** A mutant that more suites of the standard project than this reach is spared the bulk tests. */
const WIDELY_REACHED = 18;
/** Every call reaches the fast path, yet a property test in bulk is what holds it equal to the engine. */
const FAST_PATH = /fast-path|specializer/;
const LOADING_MS = 5;

const isStandard = (id) => id.startsWith('standard ');

export class Schedule {
  #profile;
  /** For each source file, the suites that have killed its mutants, and on which lines. */
  #kills = new Map();

  constructor(profile) {
    this.#profile = profile;
  }

  noteKill({ fileName, location }, id) {
    this.#kills.set(fileName, [...(this.#kills.get(fileName) ?? []), { id, line: location.start.line }]);
  }

  /** Quick suites come first, and those that have killed mutants nearby. */
  runsFor(mutant, ids) {
    const widelyReached = ids.filter(isStandard).length > WIDELY_REACHED;
    const runs = new Map();
    for (const id of ids) {
      if (widelyReached && this.#repeatsStandard(id, mutant)) continue;
      const { costs } = this.#profile[id];
      const inBulk = isStandard(id) && (!widelyReached || (FAST_PATH.test(id) && FAST_PATH.test(mutant.fileName)));
      const skip = [...costs.keys()].filter((index) => !inBulk && costs[index] > BULK_MS);
      if (skip.length === costs.length) continue;
      const ms = costs.reduce((sum, cost, index) => (skip.includes(index) ? sum : sum + cost), LOADING_MS);
      runs.set(id, { id, skip, ms, chance: isStandard(id) ? 0.02 : 0.004 });
    }
    for (const { id, line } of this.#kills.get(mutant.fileName) ?? []) {
      if (runs.has(id)) runs.get(id).chance += 1 / (1 + Math.abs(line - mutant.location.start.line));
    }
    return [...runs.values()].sort((a, b) => b.chance / b.ms - a.chance / a.ms);
  }

  /** Only `decorators` knows which kind it has. Elsewhere, the same number of hits suggests the same route. */
  #repeatsStandard(id, mutant) {
    if (isStandard(id) || /[\\/]decorators[\\/]/.test(mutant.fileName)) return false;
    const standard = this.#profile[id.replace(/^\S+/, 'standard')];
    return standard.hits[mutant.id] === this.#profile[id].hits[mutant.id];
  }
}
