'use client';
import type { ReactElement } from 'react';
import { localeText } from '../../shared/text/locale-text.js';
import { Button, type ButtonProps } from '../button/index.js';
import { useFocusRescue } from './use-focus-rescue.js';

/** A small button that may leave once it has done its work. */
export function Action(props: ButtonProps): ReactElement {
  return <Button ref={useFocusRescue()} size="sm" variant="outline" {...localeText} {...props} />;
}
