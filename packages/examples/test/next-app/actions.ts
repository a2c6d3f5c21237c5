import { alertOn, screenshot, submit } from '../../next-app/e2e/browser';
import type { Site } from './site';

/** Signals, bugs, and each way to call an action, on the lab page. */
export function testActions(site: Site) {
  test('notFound() works from a contracted method, in a page and in an action', async () => {
    const page = await site.visit('/lab');
    await page.getByRole('button', { name: 'Vanish' }).click();
    expect(await alertOn(page)).toBe('There is nothing at this address.');
    expect((await page.goto(`${site.url}/people/nobody`))?.status()).toBe(404);
  });

  test('redirect() works from a condition', async () => {
    const page = await site.visit('/lab');
    await page.getByRole('button', { name: 'Detour' }).click();
    expect(await page.getByLabel('Name').inputValue()).toBe('Alice');
  });

  test("a broken postcondition shows only a generic text, and an id that is in the server's log", async () => {
    const page = await site.visit('/lab');
    let sent = '';
    await page.route('**/lab', async (route) => {
      const response = await route.fetch({ headers: await route.request().allHeaders() });
      sent += await response.text();
      await route.fulfill({ response });
    });
    const text = await submit(page, 'Close the books');
    expect(text).toMatch(/^Something went wrong on our side\. Reference: [\da-f-]{36}$/);
    expect(sent).toContain(text);
    expect(sent).not.toMatch(/987654321|balance|closeBooks/);
    await screenshot(page, 'bug');
    await site.logged('the books balance');
    expect(site.log()).toMatch(new RegExp(`reference ${text.slice(-36)}: .*Postcondition of Lab\\.closeBooks failed`));
  });

  test('an action is called directly, with bind, and with both bind and useActionState', async () => {
    const page = await site.visit('/lab');
    await page.getByRole('button', { name: 'Call' }).click();
    expect(JSON.parse(await page.locator('#called').innerText())).toEqual([
      { success: true, data: 6 },
      { success: false, error: 'Must be positive', code: 'VALIDATION_FAILED' },
    ]);
    await page.getByRole('button', { name: 'Multiply' }).click();
    expect(await page.locator('#product').innerText()).toBe('42');
  });

  test.each([true, false])('readForm reads what the browser sends, with JavaScript: %s', async (javaScript) => {
    const page = await site.visit('/lab', 'bob', javaScript);
    const receipt = { name: 'receipt.txt', mimeType: 'text/plain', buffer: Buffer.from('paid') };
    await page.locator('[name=receipt]').setInputFiles(receipt);
    await page.getByRole('button', { name: 'Answer' }).click();
    expect(JSON.parse(await page.locator('#answers').innerText())).toEqual({
      story: 'two\nlines',
      price: 1.25,
      day: '2030-12-31T00:00:00.000Z',
      moment: '2030-12-31T23:30:00.000Z',
      agreed: true,
      declined: false,
      none: [],
      one: [7],
      many: ['a', 'b'],
      attachments: [],
      receipt: 'receipt.txt',
      lines: [{ quantity: 3 }, { quantity: 4 }],
    });
  });
}
