import { render } from '@testing-library/react';
import { Field, Fieldset, FieldsetLegend, Input } from 'lacquer-ui';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import * as stories from '../../stories/fieldset/Fieldset.stories.tsx';
import { describeConformance, describeStories } from '../support/index.ts';

describeStories('fieldset', stories);
describeConformance('fieldset', {
  Fieldset: { slot: 'fieldset-root', render: (props) => <Fieldset {...props} /> },
  FieldsetLegend: {
    slot: 'fieldset-legend',
    render: (props) => (
      <Fieldset>
        <FieldsetLegend {...props} />
      </Fieldset>
    ),
  },
});

test('the legend names the group, and disabled reaches its fields', async () => {
  render(
    <Fieldset disabled>
      <FieldsetLegend>Billing</FieldsetLegend>
      <Field>
        <Input aria-label="Company" />
      </Field>
    </Fieldset>,
  );
  await expect.element(page.getByRole('group', { name: 'Billing' }).getByRole('textbox')).toBeDisabled();
});
