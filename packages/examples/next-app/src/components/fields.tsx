'use client';

import { useId, type InputHTMLAttributes } from 'react';
import { useFieldErrors } from './form';

interface FieldProps extends InputHTMLAttributes<HTMLInputElement | HTMLTextAreaElement> {
  name: string;
  label: string;
  multiline?: boolean;
}

export function Field({ label, multiline, ...input }: FieldProps) {
  const id = useId();
  const errors = useFieldErrors(input.name);
  const Input = multiline ? 'textarea' : 'input';
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <Input {...input} id={id} aria-invalid={!!errors} aria-describedby={errors && `${id}-errors`} />
      <Errors id={`${id}-errors`} errors={errors} />
    </div>
  );
}

interface CheckboxesProps {
  name: string;
  label: string;
  values: readonly string[];
  ticked?: readonly string[];
}

export function Checkboxes({ name, label, values, ticked }: CheckboxesProps) {
  const id = useId();
  const errors = useFieldErrors(name);
  return (
    <fieldset className="field" aria-describedby={errors && id}>
      <legend>{label}</legend>
      {values.map((value) => (
        <label key={value} className="checkbox">
          <input type="checkbox" name={name} value={value} defaultChecked={ticked?.includes(value)} /> {value}
        </label>
      ))}
      <Errors id={id} errors={errors} />
    </fieldset>
  );
}

function Errors({ id, errors }: { id: string; errors: string[] | undefined }) {
  return (
    errors && (
      <p id={id} className="error">
        {errors.join('. ')}
      </p>
    )
  );
}
