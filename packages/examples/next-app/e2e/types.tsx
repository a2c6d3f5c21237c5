// Only compiled: uses that the application has no need for.
import { NextResponse, type NextFetchEvent, type NextProxy, type NextRequest } from 'next/server';
import { createServerAction, withContractMiddleware, withContractRoute, type ActionResult } from 'proviso/next';
import { useActionState } from 'react';

export const proxy: NextProxy = withContractMiddleware((request: NextRequest, event: NextFetchEvent) => {
  event.waitUntil(Promise.resolve());
  if (request.nextUrl.pathname === '/old') return NextResponse.rewrite(new URL('/new', request.url));
});

// @ts-expect-error A route handler must answer.
export const GET = withContractRoute(async () => {});

const save = createServerAction(async (form: FormData) => String(form.get('name')));
const count = createServerAction(async (previous: ActionResult<number> | null) =>
  previous?.success ? previous.data + 1 : 1,
);

export function Uses() {
  const [counted, increment] = useActionState(count, null);
  // @ts-expect-error Here the form would be the second argument.
  useActionState(save, null);
  return (
    <form action={save}>
      <button formAction={increment}>{counted?.success && counted.data.toFixed()}</button>
    </form>
  );
}
