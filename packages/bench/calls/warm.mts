// A program has many contracts. Code that they share must not profit from having seen only one.
import * as peer from '@final-hill/decorator-contracts';
import { contract, invariant } from 'proviso';
import { z } from 'zod';
import { fresh } from './timing.mjs';

const OTHERS = 30;

async function warmProviso(index: number, async: boolean): Promise<void> {
  const Shape = z.object({ [`field${index}`]: z.number() });

  @invariant(fresh<(other: object) => boolean>(`(other) => other.total >= -${index}`), {
    watch: index % 2 ? 'calls' : 'fields',
  })
  class Watched {
    total = 0;

    add(amount: number): void {
      this.total += amount;
    }
  }

  class Service {
    total = 0;

    @contract({
      requires: fresh<() => boolean>(`({ input }) => input > -${index}`),
      old: fresh<() => number>('({ self }) => self.total'),
      ensures: fresh<() => boolean>('({ self, old }) => self.total >= old'),
    })
    add(amount: number): void {
      this.total += amount;
    }

    @contract({ requires: Shape, ensures: Shape })
    async echo(input: Record<string, number>): Promise<Record<string, number>> {
      return input;
    }
  }

  const service = new Service();
  for (let round = 1; round < 2000; round++) {
    service.add(round);
    new Watched().add(round);
    if (async) await service.echo({ [`field${index}`]: round });
  }
}

function warmPeer(index: number): void {
  @peer.invariant(fresh<() => boolean>(`(other) => other.total >= -${index}`))
  class Other extends peer.Contracted {
    total = 0;

    @peer.demands(fresh<() => boolean>(`(other, amount) => amount > -${index}`))
    @peer.ensures(fresh<() => boolean>('(other) => other.total > 0'))
    add(amount: number): void {
      this.total += amount;
    }
  }

  for (let round = 1; round < 2000; round++) Other.new().add(round);
}

export async function warm(async: boolean): Promise<void> {
  for (let index = 0; index < OTHERS; index++) {
    await warmProviso(index, async);
    warmPeer(index);
  }
}
