// What Collapsible lends to its kin: Accordion.
export { collapsibleClasses } from './collapsible-classes.js';
export { panelPart, type PanelStyling } from './panel.js';
