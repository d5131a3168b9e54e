import valueParser from 'postcss-value-parser';

export interface Read {
  name: string;
  fallback?: string;
}

/** Rewrites each `var()` of a CSS value, innermost first. */
export function mapReads(value: string, rewrite: (read: Read) => string): string {
  return valueParser.stringify(valueParser(value).nodes, (node) => {
    if (node.type !== 'function' || node.value !== 'var' || node.nodes.length === 0) return undefined;
    const [name, comma, ...rest] = node.nodes;
    const fallback = comma && mapReads(valueParser.stringify(rest), rewrite);
    return rewrite({ name: name.value, fallback });
  });
}

export function printRead({ name, fallback }: Read): string {
  return fallback === undefined ? `var(${name})` : `var(${name}, ${fallback})`;
}

export function listReads(value: string): Read[] {
  const reads: Read[] = [];
  mapReads(value, (read) => {
    reads.push(read);
    return printRead(read);
  });
  return reads;
}
