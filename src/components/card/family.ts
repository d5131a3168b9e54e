// What Card lends to its kin: EmptyState.
export { cardClasses } from './card-classes.js';
