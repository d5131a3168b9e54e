import type { Meta, StoryObj } from '@storybook/react-vite';
import { open } from '../play.ts';
import BasicExample from './examples/Basic.tsx';
import HintExample from './examples/Hint.tsx';
import ConstraintsExample from './examples/Constraints.tsx';
import AsyncValidationExample from './examples/AsyncValidation.tsx';
import BesideExample from './examples/Beside.tsx';

/** Joins any control to its label, description, hint and error, and validates it. */
const meta: Meta = {
  title: 'Components/Field',
  parameters: { family: 'field', otherNames: ['form control', 'form item', 'label', 'helper text'] },
};

export default meta;

/** The description and the error are read out with the control. */
export const Basic: StoryObj = { render: () => <BasicExample /> };

/** `FieldHint` shows while the control has focus, or its icon is hovered or tapped. It is no tab stop. */
export const Hint: StoryObj = {
  render: () => <HintExample />,
  play: open('hover', ['field-hint', 'field-hint-popup']),
};

/** `match` gives each native constraint a message of your own. `validationMode` says when they are checked. */
export const Constraints: StoryObj = { render: () => <ConstraintsExample /> };

/** `validate` may be asynchronous, and `validationDebounceTime` waits for a pause in typing. `FieldValidity` gives the result to your own markup. */
export const AsyncValidation: StoryObj = { render: () => <AsyncValidationExample /> };

/** A checkbox, radio or switch stands on the side where it is written. `FieldItem` does the same for each option of a group. */
export const Beside: StoryObj = { render: () => <BesideExample /> };
