/** From a Server Component the skip link is a plain one. */
export const skipProps: object = {};
