import { asAssertion } from '../../base/assertions';
import type { Suspendable } from '../state';
import { imagesFrom } from './graph';
import { changeOf, isFinal, restore, type Image } from './image';

const anyChanged = (images: readonly Image[]): boolean => images.some(changeOf);

/**
 * Lets one call be undone. While the call is suspended, no accessor sees every change that other code makes. So the
 * object is noted whenever the call stops running, and compared whenever it goes on.
 */
export class Transaction implements Suspendable {
  private readonly start: readonly Image[];
  private latest: readonly Image[];
  private running = true;
  private disturbed = false;

  constructor(object: object) {
    this.start = this.latest = asAssertion(imagesFrom, [object]);
  }

  pause(): void {
    if (!this.running) return;
    this.running = false;
    if (this.disturbed || !asAssertion(anyChanged, this.latest)) return;
    try {
      // What the call has taken out of the object would be restored too.
      this.latest = asAssertion(
        imagesFrom,
        this.start.map(({ object }) => object),
      );
    } catch {
      this.disturbed = true;
    }
  }

  resume(): boolean {
    if (this.running) return false;
    this.disturbed ||= asAssertion(anyChanged, this.latest);
    return (this.running = true);
  }

  /** Restores everything. If it cannot, it restores nothing and returns the reason. */
  undo(): string | undefined {
    if (this.disturbed) return 'other code may have changed the object while it was suspended';
    return asAssertion((images) => {
      const changes = images.map(changeOf);
      if (changes.some((now, index) => now && isFinal(images[index]!, now))) return 'it locked a part of the object';
      images.forEach((image, index) => restore(image, changes[index]));
      return undefined;
    }, this.start);
  }
}
