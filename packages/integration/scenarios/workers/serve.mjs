// Runs a bundled Worker in workerd, and prints its answer to one request.
import { readFileSync } from 'node:fs';
import { convertV4MiniflareOptions, Miniflare } from 'miniflare';

const [bundle, ...compatibilityFlags] = process.argv.slice(2);
const miniflare = new Miniflare(
  convertV4MiniflareOptions({
    modules: true,
    script: readFileSync(bundle, 'utf8'),
    compatibilityDate: '2025-06-01',
    compatibilityFlags,
    cf: false,
    host: '127.0.0.1',
  }),
);
try {
  const response = await miniflare.dispatchFetch('http://localhost/');
  console.log(await response.text());
} finally {
  await miniflare.dispose();
}
