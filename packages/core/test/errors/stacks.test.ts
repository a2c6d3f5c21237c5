import { contract, withContract } from 'proviso';
import { z } from 'zod';
import { afterTest, caught, firstFrameOf, rejectionOf } from '../contract/caught';

@contract({ requires: ({ input }) => input !== 0 })
class Till {
  constructor(_float?: number) {}

  @contract({ requires: ({ input }) => input > 0, ensures: ({ result }) => result > 1 })
  ring(n: number) {
    return n;
  }

  @contract({ requires: () => false })
  set drawer(_open: boolean) {}

  @contract({ requires: ({ input }) => input > 0, ensures: ({ result }) => result > 1 })
  async settle(n: number) {
    await null;
    return n;
  }
}

const parsing = withContract((_n: number) => {}, { requires: z.int() });
const undecided = withContract(() => {}, { requires: () => undefined as never });
const undeclared = withContract(() => JSON.parse('{'), { throws: [] });

it.each(
  Object.entries<() => void>({
    precondition: (): void => void new Till().ring(0),
    postcondition: (): void => void new Till().ring(1),
    setter: (): void => void (new Till().drawer = true),
    construction: (): void => void new Till(0),
    schema: (): void => void parsing(0.5),
    misuse: (): void => void undecided(),
    undeclared: (): void => void undeclared(),
  }),
)('the stack starts at the call: %s', (name, call) => {
  // A first call and a later one take different routes.
  for (const error of [caught(call), caught(call)] as Error[]) {
    expect(error.stack!.startsWith(`${error.name}: ${error.message}\n    at ${name} (${__filename}:`)).toBe(true);
  }
});

it.each([0, 1])('the stack of the async call settle(%p) starts at the function that awaits it', async (n) => {
  async function closeShop() {
    await new Till().settle(n);
  }
  expect(firstFrameOf(await rejectionOf(closeShop()))).toMatch(/at (async )?closeShop /);
});

it('a runtime without captureStackTrace still gets its violation', () => {
  const { captureStackTrace } = Error;
  afterTest(() => Object.assign(Error, { captureStackTrace }));
  Object.assign(Error, { captureStackTrace: undefined });
  expect(caught(() => parsing(0.5))).toMatchObject({ code: 'VALIDATION_FAILED' });
});

it('an async violation has no frame of the task queue, and keeps the frames of its callers', async () => {
  const late = withContract(() => new Promise((resolve) => process.nextTick(resolve)), { ensures: () => false });
  async function closeShop() {
    await late();
  }
  const { stack, message } = await rejectionOf(closeShop());
  const start = `ContractViolationError: ${message}\n    at closeShop (${__filename}:`;
  expect(stack!.replace('at async ', 'at ').slice(0, start.length)).toBe(start);
});
