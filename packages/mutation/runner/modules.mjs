import { createRequire } from 'node:module';
import path from 'node:path';
import { keepingGlobals } from './isolation.mjs';

const nodeRequire = createRequire(import.meta.url);
const thirdParty = new Map();

function requireThirdParty(name) {
  if (!thirdParty.has(name))
    thirdParty.set(
      name,
      keepingGlobals(() => nodeRequire(name)),
    );
  return thirdParty.get(name);
}

/** The modules of one run of a suite. Sources and tests are loaded afresh, third parties once for each worker. */
export class Modules {
  #loaded = new Map();
  #mocks = new Map();
  #project;
  #isInstrumented;

  constructor(project, isInstrumented) {
    this.#isInstrumented = isInstrumented;
    this.#project = project;
  }

  load(file) {
    let exports = this.#loaded.get(file);
    if (exports === undefined) {
      const folder = path.dirname(file);
      this.#loaded.set(file, (exports = {}));
      this.#project.compile(file, this.#isInstrumented(file))(
        exports,
        Object.assign((name) => this.require(name, folder), { resolve: nodeRequire.resolve }),
        file,
        folder,
      );
    }
    return exports;
  }

  require(name, folder) {
    const mock = this.#mocks.get(this.#project.resolve(name, folder) ?? name);
    return mock === undefined ? this.requireActual(name, folder) : mock();
  }

  requireActual(name, folder) {
    const file = this.#project.resolve(name, folder);
    return file === undefined ? requireThirdParty(name) : this.load(file);
  }

  /** Puts what `factory` makes in the place of a module, or, without a factory, the module back. */
  mock(name, folder, factory) {
    let made;
    this.#mocks.set(this.#project.resolve(name, folder) ?? name, factory && (() => (made ??= factory())));
  }

  isolate(run) {
    const outer = this.#loaded;
    this.#loaded = new Map();
    try {
      run();
    } finally {
      this.#loaded = outer;
    }
  }
}
