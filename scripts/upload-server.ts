import type { Plugin } from 'vite';

/**
 * The server of FileUpload's example: `POST /upload?name=…` on the dev server. It reads the file and keeps nothing.
 * A name with "fail" in it is refused every other time, to show a retry.
 */
export function uploadServer(): Plugin {
  const refused = new Set<string>();
  return {
    name: 'lacquer:upload',
    configureServer({ middlewares }) {
      middlewares.use('/upload', (request, response, next) => {
        if (request.method !== 'POST') return next();
        const name = new URLSearchParams(request.url?.split('?')[1]).get('name') ?? '';
        const fails = name.includes('fail') && !refused.delete(name);
        if (fails) refused.add(name);
        request.resume().on('end', () => response.writeHead(fails ? 503 : 204).end());
      });
    },
  };
}
