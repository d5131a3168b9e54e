/** Stands in for a request, so that pending states can be seen. */
export const request = () => new Promise((done) => setTimeout(done, 400));
