/** Remembers the answers of `compute`. Its arguments may come from data, so it forgets them when they are many. */
export function memoized<Answer>(compute: (text: string) => Answer): (text: string) => Answer {
  const known = new Map<string, Answer>();
  return (text) => {
    let answer = known.get(text);
    if (answer === undefined) {
      if (known.size >= 2000) known.clear();
      known.set(text, (answer = compute(text)));
    }
    return answer;
  };
}
