import { Field, FieldDescription, FieldLabel, FileUpload, type FileUploadStatus } from 'lacquer-ui';
import { useState } from 'react';

/** Sends a file, and returns a function that stops it. `fetch` reports no progress. */
function post(file: File, report: (status: FileUploadStatus) => void): () => void {
  const request = new XMLHttpRequest();
  request.upload.onprogress = ({ loaded, total }) => report({ progress: total ? (100 * loaded) / total : null });
  request.onload = () => report(request.status < 300 ? { complete: true } : { error: 'The server refused it.' });
  request.onerror = () => report({ error: 'The connection was lost.' });
  request.open('POST', `/upload?name=${encodeURIComponent(file.name)}`);
  request.send(file);
  return () => request.abort();
}

export default function Sending({ send = post }) {
  const [statuses, setStatuses] = useState(new Map<File, FileUploadStatus>());
  const [stops] = useState(new Map<File, () => void>());

  function start(file: File) {
    const report = (status: FileUploadStatus) => setStatuses((all) => new Map(all).set(file, status));
    report({ progress: 0 });
    stops.set(file, send(file, report));
  }

  function sync(files: File[]) {
    for (const [file, stop] of stops) {
      if (files.includes(file)) continue;
      stop();
      stops.delete(file);
    }
    files.filter((file) => !stops.has(file)).forEach(start);
  }

  return (
    <Field>
      <FieldLabel>Attachments</FieldLabel>
      <FileUpload multiple onValueChange={sync} getStatus={(file) => statuses.get(file)} onRetry={start} />
      <FieldDescription>A file with “fail” in its name fails the first time. Nothing is kept.</FieldDescription>
    </Field>
  );
}
