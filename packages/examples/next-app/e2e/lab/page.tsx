'use client';

import type { ActionResult } from 'proviso/next';
import { useActionState, useState } from 'react';
import { Form } from '@/components/form';
import { closeBooks, detour, multiply, multiplyField, survey, vanish } from './actions';

const timesSix = multiplyField.bind(null, 6);

/** What the tests need and an application should not have: a bug, and every kind of call and of field. */
export default function LabPage() {
  const [called, setCalled] = useState<ActionResult<number>[]>();
  const [product, submitFactor] = useActionState(timesSix, null);
  const [answers, submitSurvey] = useActionState(survey, null);
  return (
    <>
      <Form action={closeBooks} button="Close the books">
        <h1>Lab</h1>
      </Form>
      <form action={vanish}>
        <button>Vanish</button>
      </form>
      <form action={detour}>
        <button>Detour</button>
      </form>
      <button onClick={async () => setCalled([await multiply(2, 3), await multiply.bind(null, -2)(3)])}>Call</button>
      {called && <pre id="called">{JSON.stringify(called)}</pre>}
      <form action={submitFactor}>
        <input name="factor" defaultValue="7" />
        <button>Multiply</button>
        {product?.success && <pre id="product">{product.data.toFixed()}</pre>}
      </form>
      <form action={submitSurvey}>
        <input name="comment" />
        <textarea name="story" defaultValue={'two\nlines'} />
        <input name="age" type="number" />
        <input name="price" type="number" step="any" defaultValue="1.25" />
        <input name="day" type="date" defaultValue="2030-12-31" />
        <input name="moment" type="datetime-local" defaultValue="2030-12-31T23:30" />
        <input name="agreed" type="checkbox" defaultChecked />
        <input name="declined" type="checkbox" />
        <input name="none" type="checkbox" value="a" />
        <input name="one" type="checkbox" value="7" defaultChecked />
        <select name="many" multiple defaultValue={['a', 'b']}>
          <option>a</option>
          <option>b</option>
        </select>
        <input name="avatar" type="file" />
        <input name="attachments" type="file" multiple />
        <input name="receipt" type="file" />
        <input name="lines[0].quantity" defaultValue="3" />
        <input name="lines[1].quantity" defaultValue="4" />
        <button>Answer</button>
        {answers && <pre id="answers">{answers.success ? answers.data : JSON.stringify(answers)}</pre>}
      </form>
    </>
  );
}
