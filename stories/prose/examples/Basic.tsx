import { Alert, Prose } from 'lacquer-ui';

export default function Basic() {
  return (
    <Prose style={{ width: '36rem', maxWidth: '100%' }}>
      <h2>Moving your data</h2>
      <p>
        An export holds <strong>every project</strong> as one <code>.zip</code> file. Read about{' '}
        <a href="#formats">the formats</a> first.
      </p>
      <ol>
        <li>Open the settings.</li>
        <li>
          Choose what to include:
          <ul>
            <li>Issues and comments</li>
            <li>Attachments</li>
          </ul>
        </li>
      </ol>
      <Alert variant="info">A large export can take an hour.</Alert>
      <h3>Limits</h3>
      <table>
        <thead>
          <tr>
            <th>Plan</th>
            <th align="right">Size</th>
          </tr>
        </thead>
        <tbody>
          <tr>
            <td>Free</td>
            <td align="right">2 GB</td>
          </tr>
          <tr>
            <td>Team</td>
            <td align="right">50 GB</td>
          </tr>
        </tbody>
      </table>
      <blockquote>
        <p>Exports are deleted after seven days.</p>
      </blockquote>
      <pre>
        <code>acme export --all</code>
      </pre>
    </Prose>
  );
}
