// A secret that one name gives away may stand under another name too.
import { HIDDEN } from './secrets';

let seen: string[] | undefined;

/** Stands in for a secret, and notes it. A very short one would be found again by chance. */
export function hide(value: unknown): typeof HIDDEN {
  if (typeof value === 'string' && value.length >= 4 && seen !== undefined && seen.length < 100) seen.push(value);
  return HIDDEN;
}

/** Gives what `write` makes. If that has hidden any secrets, `mend` gets it with a test for texts that repeat them. */
export function withoutEchoes<Made>(
  write: () => Made,
  mend: (made: Made, isEcho: (text: string) => boolean) => Made,
): Made {
  const outer = seen;
  const secrets: string[] = (seen = []);
  try {
    const made = write();
    if (secrets.length === 0) return made;
    // A long text is shown only in part.
    return mend(made, (text) =>
      secrets.some((secret) => (secret.length < 8 ? text === secret : text.includes(secret.slice(0, 40)))),
    );
  } finally {
    seen = outer;
  }
}
