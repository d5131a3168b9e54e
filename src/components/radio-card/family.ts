// What RadioCard lends to its kin: CheckboxCard.
export { useCard, type CardProps, type CardSlots } from './use-card.js';
