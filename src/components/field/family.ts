// What Field lends to its kin: Form.
export { ErrorVoiceContext, createErrorVoice } from './error-voice.js';
export { JoinFormContext, createFormFields } from './form-fields.js';
