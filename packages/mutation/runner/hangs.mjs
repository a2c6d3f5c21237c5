// Taken before any test can fake them.
const { setInterval, clearInterval } = globalThis;
const utilization = performance.eventLoopUtilization.bind(performance);

/** Fails a test once the process has had nothing to do for `idleMs`. A busy machine does not add to that time. */
export function failingIfIdle(test, idleMs) {
  return function () {
    const start = utilization();
    const running = test.call(this);
    if (typeof running?.then !== 'function') return running;
    return new Promise((resolve, reject) => {
      const timer = setInterval(() => {
        if (utilization(start).idle <= idleMs) return;
        clearInterval(timer);
        reject(new Error(`Exceeded timeout: the test has waited for ${Math.ceil(idleMs)} ms.`));
      }, 25);
      // A test may count the timers that keep the process alive.
      timer.unref();
      void running.then(resolve, reject).then(() => clearInterval(timer));
    });
  };
}
