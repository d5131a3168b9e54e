import { icon } from '../../src/core/icon.tsx';

export const PickIcon = icon('pick', 'M9 20H6a2 2 0 0 1-2-2V6a2 2 0 0 1 2-2h12a2 2 0 0 1 2 2v3M12 12l3 9 2-4 4-2z');
