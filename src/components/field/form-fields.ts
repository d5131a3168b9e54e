'use client';
import { createContext, type RefCallback } from 'react';
import { fieldsOf } from '../../shared/control/reset-event.js';

/** Makes the ref by which a field joins the `Form` that it is rendered in, even from a popup. */
export const JoinFormContext = createContext<(() => RefCallback<Element>) | undefined>(undefined);

/** Makes a form's ref, and the function that gives each of its fields a ref. */
export function createFormFields(): [formRef: RefCallback<Element>, join: () => RefCallback<Element>] {
  const fields = new Set<Element>();
  function join(): RefCallback<Element> {
    let last: Element | null = null;
    return (field) => {
      if (last) fields.delete(last);
      if (field) fields.add(field);
      last = field;
    };
  }
  return [(form) => void (form && fieldsOf.set(form, fields)), join];
}
