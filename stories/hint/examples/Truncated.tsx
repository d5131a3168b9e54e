import { Hint } from 'lacquer-ui';

const files = ['Budget.xlsx', 'Supplier agreement, signed and countersigned.pdf'];

export default function Truncated() {
  return (
    <div style={{ display: 'grid', gap: 8, width: 180 }}>
      {files.map((file) => (
        <Hint key={file} content={file} whenTruncated>
          <a
            href="#files"
            style={{ overflow: 'hidden', color: 'inherit', textOverflow: 'ellipsis', whiteSpace: 'nowrap' }}
          >
            {file}
          </a>
        </Hint>
      ))}
    </div>
  );
}
