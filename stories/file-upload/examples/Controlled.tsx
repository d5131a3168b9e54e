import { Field, FieldLabel, FileUpload } from 'lacquer-ui';
import { useState } from 'react';

export default function Controlled() {
  const [files, setFiles] = useState(() => [new File(['Dear team,'], 'cover-letter.txt')]);
  return (
    <Field name="letter">
      <FieldLabel>Cover letter</FieldLabel>
      <FileUpload variant="button" value={files} onValueChange={setFiles} />
    </Field>
  );
}
