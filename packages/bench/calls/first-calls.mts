// Prints the milliseconds that a new process takes to define 1,000 contracted methods, and then to call each once.
import { contract } from 'proviso';

const started = performance.now();
const services = Array.from({ length: 1000 }, () => {
  class Service {
    @contract({ requires: ({ input }) => input > 0, ensures: ({ result }) => result > 0 })
    run(amount: number): number {
      return amount;
    }
  }
  return Service;
});
const defined = performance.now();
for (const Service of services) new Service().run(1);
console.log(JSON.stringify([defined - started, performance.now() - defined]));
