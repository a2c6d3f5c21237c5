import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { readForm } from 'proviso/http';
import { z } from 'zod';
import { firstLogAt } from '../harness/browser';
import { chromium, testWith } from '../harness/runtimes';

const page = (encoding: string) => `<!doctype html>
<link rel="icon" href="data:,">
<form method="post" enctype="${encoding}">
  <input type="hidden" name="_charset_">
  <textarea name="comment" dirname="comment.dir">one\ntwo</textarea>
  <input name="title" dirname="title.dir" dir="rtl">
  <input name="tags[]" dirname="tags[].dir" value="tea">
  <input type="week" name="week" value="2026-W53">
  <input type="month" name="month" value="2030-07">
  <input type="time" name="time" value="13:45">
  <input type="datetime-local" name="at" value="2030-07-01T23:30">
  <input type="number" name="qty"><input type="number" name="qty" value="1e3">
  <input type="range" name="level"><input type="color" name="colour">
  <input type="checkbox" name="news"><input type="file" name="photo">
  <input type="image" name="go" alt="Go">
</form>
<script>onload = () => document.querySelector('[type=image]').click()</script>`;

const Entry = z.strictObject({
  comment: z.string(),
  title: z.string().optional(),
  tags: z.array(z.string()),
  week: z.date(),
  month: z.date(),
  time: z.iso.time(),
  at: z.string().pipe(z.coerce.date()),
  qty: z.array(z.number().nullable()),
  level: z.number(),
  colour: z.string(),
  news: z.stringbool().default(true),
  photo: z.file().optional(),
});

async function submitted(browser: string, encoding: string): Promise<FormData> {
  let received: Response | undefined;
  const server = createServer(async (request, response) => {
    response.setHeader('content-type', 'text/html; charset=utf-8');
    if (request.method !== 'POST') return void response.end(page(encoding));
    const headers = { 'content-type': request.headers['content-type']! };
    received = new Response(new Uint8Array(await buffer(request)), { headers });
    response.end('<link rel="icon" href="data:,"><script>console.log("sent")</script>');
  });
  try {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    await firstLogAt(browser, `http://127.0.0.1:${(server.address() as AddressInfo).port}`);
    return await received!.formData();
  } finally {
    server.close();
  }
}

for (const encoding of ['application/x-www-form-urlencoded', 'multipart/form-data']) {
  testWith(chromium, `a strict schema accepts what Chromium sends as ${encoding}`, async (browser) => {
    const form = await submitted(browser, encoding);
    expect([...form.keys()]).toEqual(expect.arrayContaining(['_charset_', 'comment.dir', 'tags[].dir', 'go.x']));
    expect(Entry.parse(readForm(form, Entry))).toEqual({
      comment: 'one\ntwo',
      tags: ['tea'],
      week: new Date('2026-12-28'),
      month: new Date('2030-07-01'),
      time: '13:45',
      at: new Date('2030-07-01T23:30Z'),
      qty: [null, 1000],
      level: 50,
      colour: '#000000',
      news: false,
    });
  });
}
