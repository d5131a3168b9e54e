import { icon } from '../../src/core/icon.tsx';

export const PickIcon = icon('pick', 'M9 20H6a2 2 0 0 1-2-2V6a2 2 0 0 1 2-2h12a2 2 0 0 1 2 2v3M12 12l3 9 2-4 4-2z');
export const ShuffleIcon = icon('shuffle', 'M3 7h3l9 10h6m-3-3 3 3-3 3M3 17h3l2-2.2M13 9.2 15 7h6m-3-3 3 3-3 3');
export const LockedIcon = icon('locked', 'M6 11h12v9H6zM8 11V8a4 4 0 0 1 8 0v3');
export const UnlockedIcon = icon('unlocked', 'M6 11h12v9H6zM8 11V7a4 4 0 0 1 7.7-1.5');
export const ExpandIcon = icon('expand', 'M14 4h6v6M20 4l-6 6M10 20H4v-6M4 20l6-6');
