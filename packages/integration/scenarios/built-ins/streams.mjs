// Sends a text through a checked subclass of each kind of stream, and prints what arrives.
import { once } from 'node:events';
import { readFileSync, ReadStream, writeFileSync, WriteStream } from 'node:fs';
import { createServer, Socket } from 'node:net';
import { Transform } from 'node:stream';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { Gunzip, Gzip } from 'node:zlib';
import { invariant } from 'proviso';

writeFileSync('in.txt', 'hello');
const echo = createServer((socket) => socket.pipe(socket)).listen(0, '127.0.0.1');
await once(echo, 'listening');

for (const watch of ['fields', 'deep', 'calls']) {
  const checked = (Base) => invariant(() => true, { watch })(class extends Base {});
  const Shout = invariant((shout) => shout.flushes <= 1, { watch })(
    class extends Transform {
      flushes = 0;
      _transform(chunk, _, done) {
        done(null, String(chunk).toUpperCase());
      }
      _flush(done) {
        this.flushes++;
        done(null, '!');
      }
    },
  );
  const [Reader, Zip, Unzip, Writer, Client] = [ReadStream, Gzip, Gunzip, WriteStream, Socket].map(checked);
  await pipeline(new Reader('in.txt'), new Shout(), new Zip(), new Unzip(), new Writer('out.txt'));
  const client = new Client().connect(echo.address().port, '127.0.0.1');
  console.log(await text(client.end(readFileSync('out.txt'))));
}
echo.close();
