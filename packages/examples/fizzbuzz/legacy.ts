const WORDS = Array.from({ length: 100 }, (_, index) => {
  const n = index + 1;
  return `${n % 3 === 0 ? 'fizz' : ''}${n % 5 === 0 ? 'buzz' : ''}` || String(n);
});

/** Code that we may not change. Its type accepts any number, but it crashes unless `n` is in its table. */
export function unsafeFizzBuzz(n: number): string {
  return WORDS[n - 1]!.toUpperCase();
}
