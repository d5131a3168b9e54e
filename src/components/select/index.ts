export * from './Select.js';
export * from './SelectContent.js';
export * from './SelectTrigger.js';
export { SelectValue, type SelectValueProps } from './SelectValue.js';
export * from './rows.js';
export type { SelectOption, SelectOptionGroup } from '../../shared/list/options.js';
