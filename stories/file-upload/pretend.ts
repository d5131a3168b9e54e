import type { FileUploadStatus } from 'lacquer-ui';

const refused = new WeakSet<File>();

/** Stands in for the upload server on a static host. */
export function pretend(file: File, report: (status: FileUploadStatus) => void): () => void {
  let progress = 0;
  const timer = setInterval(() => {
    progress += 20;
    if (progress <= 100) return report({ progress });
    clearInterval(timer);
    const fails = file.name.includes('fail') && !refused.has(file);
    refused.add(file);
    report(fails ? { error: 'The server refused it.' } : { complete: true });
  }, 150);
  return () => clearInterval(timer);
}
