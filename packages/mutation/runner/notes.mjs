// What is known of each suite. It is shared by the workers, and holds until the suite's file or any source changes.
import { createHash } from 'node:crypto';
import { appendFileSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';

/** The working folder is the sandbox, `.stryker-tmp/sandbox-…`, which Stryker deletes after each pass. */
const FOLDER = '../../reports/mutation/notes';

const hashOf = (texts) => texts.reduce((hash, text) => hash.update(text), createHash('sha256')).digest('hex');

function filesIn(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const file = path.join(folder, entry.name);
    return entry.isDirectory() ? filesIn(file) : entry.isFile() ? [file] : [];
  });
}

/** The lines of a file to which any worker may add. */
export const linesOf = (file) => (existsSync(file) ? readFileSync(file, 'utf8').split('\n').slice(0, -1) : []);

export class Notes {
  #files = new Map();

  constructor(suites) {
    mkdirSync(FOLDER, { recursive: true });
    const sources = filesIn('packages').filter((file) => file.split(path.sep).includes('src'));
    const mutants = hashOf(sources.sort().map((file) => readFileSync(file)));
    for (const { id, file } of suites)
      this.#files.set(id, path.join(FOLDER, hashOf([mutants, id, readFileSync(file)])));
  }

  profileOf(id) {
    const file = `${this.#files.get(id)}.json`;
    return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined;
  }

  noteProfile(id, profile) {
    writeFileSync(`${this.#files.get(id)}.json`, JSON.stringify(profile));
  }

  /** The ids of the mutants with which a suite has passed. `part` tells its quick tests from those in bulk. */
  passedBy({ id, part }) {
    return new Set(linesOf(`${this.#files.get(id)}.${part}`));
  }

  notePassed({ id, part }, mutants) {
    appendFileSync(`${this.#files.get(id)}.${part}`, mutants.map((mutant) => `${mutant.id}\n`).join(''));
  }
}
