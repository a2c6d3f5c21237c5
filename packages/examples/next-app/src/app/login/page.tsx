import { Field } from '@/components/fields';
import { Form } from '@/components/form';
import { signIn } from '../actions';

export default function LoginPage() {
  return (
    <>
      <h1>Sign in</h1>
      <Form action={signIn} button="Sign in">
        <Field name="email" label="E-mail address" type="email" autoComplete="username" />
        <Field name="password" label="Password" type="password" autoComplete="current-password" />
      </Form>
      <p className="hint">
        The sample accounts are <code>alice@example.com</code> and <code>bob@example.com</code>, both with the password{' '}
        <code>proviso</code>.
      </p>
    </>
  );
}
