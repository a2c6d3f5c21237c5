// Stryker's own switch knows one active mutant, and costs two calls wherever there is a mutant. The screen needs many
// to be active at once, so the instrumented code is rewritten to read and count in arrays.
const MOST_MUTANTS = 2 ** 16;
const STEPS_BETWEEN_LOOKS = 2000;

const cpuUsage = process.cpuUsage.bind(process);
const processorMs = () => cpuUsage().user / 1000;
let deadline = Infinity;

export const switches = {
  active: new Uint8Array(MOST_MUTANTS),
  /** How often the place of each mutant has been reached. */
  reached: new Float64Array(MOST_MUTANTS),
  /** One number: how many places may be reached before the next look at the clock. */
  stepsLeft: new Float64Array(1),
  endless: false,
  /** Ends an endless loop by the processor time that it has used, to which a busy machine adds little. */
  look() {
    switches.endless ||= processorMs() > deadline;
    if (switches.endless) throw new Error('The mutant runs without end.');
    switches.stepsLeft[0] = STEPS_BETWEEN_LOOKS;
  },
};

export function activate(mutants) {
  switches.active.fill(0);
  switches.endless = false;
  for (const { id } of mutants) switches.active[id] = 1;
}

export function allowProcessorTime(ms) {
  deadline = processorMs() + ms;
}

/** The code then needs `switches` as the variable `__switches`. */
export function withSwitches(code) {
  const count = (ids) => ids.match(/\d+/g).map((id) => `__reached[${id}]++`);
  const step = '--__stepsLeft[0]<0&&__look()';
  const names = ['active', 'reached', 'stepsLeft', 'look'].map((name) => `${name}:__${name}`);
  return code
    .replace(/stryMutAct_9fa48\("(\d+)"\)/g, `(__active[$1]===1&&(${step},true))`)
    .replace(/stryCov_9fa48\(("[^)]+)\)/g, (_, ids) => `void(${count(ids)},${step})`)
    .replace(/^stryNS_9fa48\(\);/m, `const{${names}}=__switches;`);
}
