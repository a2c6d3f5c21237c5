// Only `require` can ask for an optional module at once, so this file is CommonJS in every form of the package.

export interface Navigation {
  redirect(path: string): never;
  unstable_rethrow(error: unknown): void;
}

/** Next.js is an optional peer: this package must compile without it, and a unit test of an action may run without. */
export function loadNavigation(): Navigation | undefined {
  try {
    // eslint-disable-next-line @typescript-eslint/no-require-imports
    return require('next/navigation') as Navigation;
  } catch (error) {
    const { code, message } = error as { code?: string; message?: string };
    if (code === 'MODULE_NOT_FOUND' && message?.includes('next/navigation')) return undefined;
    throw error;
  }
}

/** The version of Next.js, if there is one to be found. */
export function loadVersion(): string | undefined {
  try {
    // eslint-disable-next-line @typescript-eslint/no-require-imports
    return (require('next/package.json') as { version: string }).version;
  } catch {
    return undefined;
  }
}
