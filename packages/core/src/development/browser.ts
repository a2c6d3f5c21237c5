import { linkDevelopment as linkAll } from './always';

/** A bundler replaces the literal expression, and for production then drops all that `linkAll` leads to. */
export function linkDevelopment(): void {
  try {
    if (process.env.NODE_ENV !== 'production') linkAll();
  } catch {
    // Nothing has replaced it, so nothing says that this is development.
  }
}
