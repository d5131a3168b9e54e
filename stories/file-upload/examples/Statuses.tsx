import { FileUpload, type FileUploadStatus } from 'lacquer-ui';
import { useState } from 'react';

const logo =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 2"><circle cx="1" cy="1" r=".7" fill="teal"/></svg>';

const files = [
  new File([logo], 'logo.svg', { type: 'image/svg+xml' }),
  new File([new Uint8Array(248_000)], 'programme.pdf'),
  new File([new Uint8Array(31_400)], 'guests.csv'),
];

export default function Statuses() {
  const [statuses, setStatuses] = useState<Record<string, FileUploadStatus>>({
    'logo.svg': { complete: true },
    'programme.pdf': { progress: 60 },
    'guests.csv': { error: 'The connection was lost.' },
  });
  return (
    <FileUpload
      variant="button"
      multiple
      defaultValue={files}
      getStatus={(file) => statuses[file.name]}
      onRetry={(file) => setStatuses({ ...statuses, [file.name]: { progress: null } })}
    />
  );
}
