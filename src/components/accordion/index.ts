export * from './Accordion.js';
export * from './AccordionTrigger.js';
