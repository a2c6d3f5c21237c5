import { measure } from 'mitata';

/** Nanoseconds for one operation. */
export interface Times {
  readonly proviso: number;
  readonly hand?: number;
  readonly peer?: number;
}

/** A function with source of its own, so that the optimizer shares nothing between it and any other. */
let serial = 0;
export function fresh<Fn>(source: string): Fn {
  return new Function(`return ${source} // ${serial++}`)() as Fn;
}

/** The median time of one `operation`, in nanoseconds. It may use `subject`, and `i`, which counts up from 1. */
export async function time(subject: unknown, operation: string, rounds = 1000): Promise<number> {
  const async = operation.includes('await') ? 'async' : '';
  const loop = fresh<(subject: unknown, sink: unknown[]) => unknown>(
    `${async} (subject, sink) => { for (let i = 1; i <= ${rounds}; i++) sink[0] = ${operation}; }`,
  );
  const sink: unknown[] = [{}];
  const { p50 } = await measure(() => loop(subject, sink), { min_cpu_time: 500e6, batch_threshold: 0 });
  return p50 / rounds;
}
