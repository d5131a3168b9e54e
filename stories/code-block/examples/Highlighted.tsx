import { CodeBlock } from 'lacquer-ui';

// As Shiki's codeToHtml returns it. A highlighter escapes the code, so this is safe to insert.
const html = `<pre><code><span class="line"><span style="color:var(--color-primary-text)">export default</span> {</span>
<span class="line">  region: <span style="color:var(--color-success-text)">'eu-west'</span>,</span>
<span class="line">};</span></code></pre>`;

export default function Highlighted() {
  return (
    <CodeBlock title="config.js" withLineNumbers style={{ width: '32rem', maxWidth: '100%' }}>
      <div dangerouslySetInnerHTML={{ __html: html }} />
    </CodeBlock>
  );
}
