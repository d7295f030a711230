import type { JSX } from 'preact';
import { SettingField } from '../forms/fields.js';
import { JOB_FORMS } from '../forms/job-forms.js';

export function Settings(): JSX.Element {
  return (
    <>
      {JOB_FORMS.map(({ title, fields }) => (
        <section class="form" key={fields[0].key}>
          <h3>{title()}</h3>
          {fields
            .filter((field) => !field.isIdle?.())
            .map((field) => (
              <SettingField key={field.key} field={field} />
            ))}
        </section>
      ))}
    </>
  );
}
