// Stryker's own switch knows one active mutant, and costs two calls wherever there is a mutant. The screen needs many
// to be active at once, so the instrumented code is rewritten to read and count in arrays.
const MOST_MUTANTS = 2 ** 16;

export const switches = {
  active: new Uint8Array(MOST_MUTANTS),
  /** How often the place of each mutant has been reached. */
  reached: new Float64Array(MOST_MUTANTS),
  hitsLeft: new Float64Array(MOST_MUTANTS),
  endless: false,
  /** An endless loop is ended by counting, which does not depend on how busy the machine is. */
  hit(id) {
    if (--switches.hitsLeft[id] >= 0) return true;
    switches.endless = true;
    throw new Error('The mutant runs without end.');
  },
};

/** `hits` says how often each mutant's place is reached when none is active. */
export function activate(mutants, hits) {
  switches.active.fill(0);
  switches.endless = false;
  for (const { id } of mutants) [switches.active[id], switches.hitsLeft[id]] = [1, 100_000 + 100 * hits[id]];
}

/** The code then needs `switches` as the variable `__switches`. */
export function withSwitches(code) {
  const count = (ids) => ids.match(/\d+/g).map((id) => `__reached[${id}]++`);
  return code
    .replace(/stryMutAct_9fa48\("(\d+)"\)/g, '(__active[$1]===1&&__hit($1))')
    .replace(/stryCov_9fa48\(("[^)]+)\)/g, (_, ids) => `void(${count(ids)})`)
    .replace(/^stryNS_9fa48\(\);/m, 'const{active:__active,reached:__reached,hit:__hit}=__switches;');
}
