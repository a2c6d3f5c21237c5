'use client';

import type { ActionResult } from 'proviso/next';
import { createContext, startTransition, useActionState, useContext, type ReactNode } from 'react';

const LastResult = createContext<ActionResult | null>(null);

export function useFieldErrors(name: string): string[] | undefined {
  const result = useContext(LastResult);
  return result?.success === false ? result.fieldErrors?.[name] : undefined;
}

interface Props {
  action: (previous: unknown, form: FormData) => Promise<ActionResult>;
  button: string;
  children: ReactNode;
}

export function Form({ action, button, children }: Props) {
  const [result, submit, pending] = useActionState(action, null);
  return (
    <form
      className="card"
      noValidate
      action={submit}
      onSubmit={(event) => {
        // React empties a form after its action, refused or not. `action` above still serves without JavaScript.
        event.preventDefault();
        const form = new FormData(event.currentTarget);
        startTransition(() => submit(form));
      }}
    >
      <LastResult value={result}>{children}</LastResult>
      <footer>
        <button disabled={pending}>{button}</button>
        {!pending && result?.success === true && <p role="status">Saved</p>}
        {!pending && result?.success === false && <p role="alert">{result.error}</p>}
      </footer>
    </form>
  );
}
