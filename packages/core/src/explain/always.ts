// `#explain` everywhere but in a bundle for browsers.
import { installExplain } from './install';

export function explainByDefault(): void {
  installExplain();
}
