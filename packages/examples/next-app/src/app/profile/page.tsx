import Link from 'next/link';
import { Field } from '@/components/fields';
import { Form } from '@/components/form';
import { Refusal } from '@/components/refusal';
import { accounts } from '@/lib/accounts';
import { load } from '@/lib/load';
import { updateProfile } from '../actions';

export default async function ProfilePage() {
  const result = await load(() => accounts.ownProfile());
  if (!result.success) return <Refusal error={result.error} />;
  const profile = result.data;
  return (
    <>
      <h1>Your profile</h1>
      <Form action={updateProfile} button="Save">
        <Field name="name" label="Name" defaultValue={profile.name} />
        <Field name="bio" label="About you" multiline defaultValue={profile.bio} />
        <Field name="address.city" label="City" defaultValue={profile.address.city} />
        <Field name="wordGoal" label="Words to write each week" inputMode="numeric" defaultValue={profile.wordGoal} />
        <label className="checkbox">
          <input type="checkbox" name="newsletter" defaultChecked={profile.newsletter} /> Send me the newsletter
        </label>
      </Form>
      <Link href={`/people/${profile.id}`}>See what others see</Link>
    </>
  );
}
