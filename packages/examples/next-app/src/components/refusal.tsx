import Link from 'next/link';

export function Refusal({ error }: { error: string }) {
  return (
    <>
      <h1>This page cannot be shown</h1>
      <p role="alert">{error}</p>
      <Link href="/notes">Back to your notes</Link>
    </>
  );
}
