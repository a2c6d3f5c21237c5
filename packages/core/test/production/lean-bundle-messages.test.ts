import type { Schema } from 'proviso';
import { caught, lines } from '../contract/caught';
import { freshCopy } from '../invariant/fixtures/fresh-copy';

/** The library as a production bundle for a browser has it: without the part that explains. */
function bundled(mode = '') {
  jest.doMock('#explain', () => ({ explainByDefault() {} }));
  const copy = freshCopy({ mode });
  jest.dontMock('#explain');
  return copy;
}

const [lean, configured] = [bundled('report'), bundled()];
const never = () => false;

describe('a production bundle for a browser', () => {
  it('shows values only once showValues asks for them', () => {
    const half = configured.withContract((n: number) => n / 2, { name: 'half', requires: never });
    const message = () => (caught(() => half(1)) as Error).message;
    configured.configure({ mode: 'enforce' });
    expect(message()).toBe(lines('Precondition of half failed', '() => false'));
    configured.configure({ showValues: true });
    expect(message()).toBe(lines('Precondition of half failed', '() => false', 'n = 1'));
  });

  it("logs a violation in 'report' mode", () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
    lean.withContract(() => {}, { requires: { never } })();
    expect(warn.mock.calls).toMatchObject([[{ label: 'never' }]]);
  });

  it('keeps the details of an error', () => {
    expect(new lean.ContractError('No', { details: { n: 1 } }).details).toEqual({ n: 1 });
  });

  it('passes on what a condition throws', () => {
    const error = new TypeError('stumbled');
    const requires = () => {
      throw error;
    };
    expect(caught(configured.withContract(() => {}, { requires }))).toBe(error);
  });

  it('takes any field that a schema quotes for a secret', () => {
    const validate = () => ({ issues: [{ path: ['city'], message: 'Unknown: "Utrecht"' }] });
    const requires = { '~standard': { version: 1, vendor: 'test', validate } } as Schema;
    const send = lean.withContract((address: unknown) => address, { requires });
    expect(caught(() => send({ city: 'Utrecht' }))).toMatchObject({
      issues: [{ path: ['city'], message: 'Unknown: "[masked]"' }],
    });
  });
});
