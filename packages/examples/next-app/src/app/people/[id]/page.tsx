import { Refusal } from '@/components/refusal';
import { accounts } from '@/lib/accounts';
import { load } from '@/lib/load';

export default async function PersonPage({ params }: { params: Promise<{ id: string }> }) {
  const { id } = await params;
  const result = await load(() => accounts.publicProfile(id));
  if (!result.success) return <Refusal error={result.error} />;
  return (
    <>
      <h1>{result.data.name}</h1>
      <p>{result.data.bio ?? 'Has not written anything here yet.'}</p>
    </>
  );
}
