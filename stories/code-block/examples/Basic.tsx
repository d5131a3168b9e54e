import { CodeBlock, Stack } from 'lacquer-ui';

const source = `export function greet(name: string) {
  if (!name) throw new Error('A greeting needs a name, and this call was given none.');

  return 'Hello, ' + name;
}`;

export default function Basic() {
  return (
    <Stack style={{ width: '32rem', maxWidth: '100%' }}>
      <CodeBlock>npm install lacquer-ui @base-ui/react</CodeBlock>
      <CodeBlock title="greet.ts" withLineNumbers wrap>
        {source}
      </CodeBlock>
    </Stack>
  );
}
