export * from './Carousel.js';
export * from './CarouselItem.js';
