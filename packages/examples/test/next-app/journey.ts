import { alertOn, errorOf, open, screenshot, signIn, submit } from '../../next-app/e2e/browser';
import type { Site } from './site';

/** What a person does with the application. */
export function testJourney(site: Site) {
  const audits = (event: string) =>
    [...site.log().matchAll(/^\{.*\}$/gm)].map(([line]) => JSON.parse(line)).filter((one) => one.event === event);

  test('a signed-out user lands on the login page, where a wrong password is shown', async () => {
    const page = await site.newPage();
    await open(page, `${site.url}/notes/groceries`);
    expect(page.url()).toBe(`${site.url}/login`);
    await page.getByLabel('E-mail address').fill('nobody@example.com');
    await page.getByLabel('Password').fill('hunter2-guess');
    expect(await submit(page, 'Sign in')).toBe('The e-mail address or the password is wrong');
    await screenshot(page, 'login');
    await site.logged('nobody@example.com');
    expect(site.log()).not.toContain('hunter2-guess');
  });

  test('field errors appear beside their fields, and what was typed stays', async () => {
    const page = await site.visit('/profile');
    const [name, bio, city, goal] = ['Name', 'About you', 'City', 'Words to write'].map((one) => page.getByLabel(one));
    await bio!.fill('Writes at night');
    await goal!.fill('1,500');
    await submit(page, 'Save');
    expect(await errorOf(goal!)).toMatch(/^Write the number without commas/);
    await screenshot(page, 'ambiguous-number');

    await name!.fill(' ');
    await city!.fill('');
    await goal!.fill('0');
    await submit(page, 'Save');
    expect(await Promise.all([name!, bio!, city!, goal!].map(errorOf))).toEqual([
      'Enter your name',
      undefined,
      'Enter your city',
      'Aim for at least one word',
    ]);
    expect(await bio!.inputValue()).toBe('Writes at night');
    await screenshot(page, 'field-errors');
  });

  test('a profile is saved, with a blank number and an unticked box', async () => {
    const page = await site.visit('/profile');
    await page.getByLabel('City').fill('Porto');
    await page.getByLabel('newsletter').uncheck();
    expect(await submit(page, 'Save')).toBe('Saved');
    await page.reload();
    expect(await page.getByLabel('City').inputValue()).toBe('Porto');
    expect(await page.getByLabel('Words to write').inputValue()).toBe('');
    expect(await page.getByLabel('newsletter').isChecked()).toBe(false);
  });

  test('redirect() works from a contracted method and is audited as a success; a bound action deletes', async () => {
    const page = await site.visit('/notes');
    await screenshot(page, 'notes');
    await page.getByLabel('Title').fill('<b>Dentist</b>');
    await page.getByLabel('Due').fill('2030-12-31');
    await page.getByLabel('home').check();
    await page.getByRole('button', { name: 'Add note' }).click();
    await page.getByRole('heading', { name: '<b>Dentist</b>' }).waitFor();
    expect(await page.getByLabel('Due').inputValue()).toBe('2030-12-31');
    await site.logged('note_add');
    expect(audits('note_add')).toMatchObject([{ outcome: 'success', userId: 'alice', input: { tags: ['home'] } }]);
    await page.getByRole('button', { name: 'Delete this note' }).click();
    await page.getByRole('heading', { name: 'Your notes' }).waitFor();
    expect(await page.locator('.notes a').allInnerTexts()).toEqual(['Groceries']);
  });

  test("someone else's note can be neither read nor changed", async () => {
    const refusal = 'The resource does not exist or is not yours';
    const page = await site.visit('/notes/groceries');
    await page.locator('[name=id]').evaluate((input: HTMLInputElement) => (input.value = 'diary'));
    expect(await submit(page, 'Save')).toBe(refusal);
    await page.goto(`${site.url}/notes/diary`);
    expect(await alertOn(page)).toBe(refusal);
    await screenshot(page, 'refused');
    const response = await page.goto(`${site.url}/api/notes/diary`);
    expect([response?.status(), (await response!.json()).code]).toEqual([403, 'OWNERSHIP_DENIED']);
    const owner = await site.visit('/notes/diary', 'bob');
    expect(await owner.getByLabel('Text').inputValue()).toBe('For my eyes only');
  });

  test('the sixth save in a minute is refused', async () => {
    const page = await site.visit('/notes/diary', 'bob');
    const answers = [];
    for (let save = 0; save < 6; save++) answers.push(await submit(page, 'Save'));
    expect(answers).toEqual([...Array(5).fill('Saved'), 'Too many requests']);
    await screenshot(page, 'rate-limit');
  });

  test('a form that is submitted after the session has ended changes nothing, and leads to the login page', async () => {
    const page = await site.visit('/notes/groceries');
    await page.context().clearCookies();
    await page.getByRole('button', { name: 'Delete this note' }).click();
    await page.waitForURL(`${site.url}/login`);
    await signIn(page, site.url, 'alice');
    expect(await page.locator('.notes a').allInnerTexts()).toEqual(['Groceries']);
    await page.getByRole('button', { name: 'Sign out' }).click();
    await page.waitForURL(`${site.url}/login`);
    expect(await page.context().cookies()).toEqual([]);
  });
}
