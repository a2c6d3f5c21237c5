// `#explain` in a bundle for browsers.
import { installExplain } from './install';

/** A bundler replaces the literal expression, and for production then drops all of `explain`. */
export function explainByDefault(): void {
  try {
    if (process.env.NODE_ENV !== 'production') installExplain();
  } catch {
    // Nothing has replaced it, so nothing says that this is development.
  }
}
