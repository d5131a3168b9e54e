// React's development build reports each render to the browser's profiler when these exist, which no test reads.
Object.assign(console, { createTask: undefined, timeStamp: undefined });
