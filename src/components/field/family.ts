// What Field lends to its kin: Form.
export { JoinFormContext, createFormFields } from './form-fields.js';
