// Most of the time would go on mutants that every suite reaches and none kills. So a suite first meets several of
// them at once, and meets them one by one only if it fails. Mutants that hide each other lose a kill, never add one.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';

const GROUP_SIZE = 10;
/** In the sandbox, so that the workers share their findings. */
const FINDINGS = '.screened';

export class Screen {
  #members = new Map();
  #fails;

  /** `fails(run, mutants)` runs a suite with all of `mutants` active. */
  constructor(survivors, schedule, fails) {
    this.#fails = fails;
    mkdirSync(FINDINGS, { recursive: true });
    for (const mutant of survivors) {
      for (const { id } of schedule.runsFor(mutant).filter(({ screened }) => screened)) {
        if (!this.#members.has(id)) this.#members.set(id, []);
        this.#members.get(id).push(mutant);
      }
    }
  }

  /** Whether the suite has passed with the mutant's whole group active. */
  async clears(run, mutant) {
    const members = this.#members.get(run.id) ?? [];
    const place = members.findIndex(({ id, fileName }) => id === mutant.id && fileName === mutant.fileName);
    if (place === -1) return false;
    // Those that are far apart in the source are the least likely to hide each other.
    const groups = Math.ceil(members.length / GROUP_SIZE);
    const finding = path.join(FINDINGS, encodeURIComponent(`${run.id} ${place % groups}`));
    if (!existsSync(finding)) {
      const group = members.filter((_, index) => index % groups === place % groups);
      writeFileSync(finding, (await this.#fails(run, group)) ? 'fails' : 'passes');
    }
    return readFileSync(finding, 'utf8') === 'passes';
  }
}
