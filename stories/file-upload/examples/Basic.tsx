import { Field, FieldDescription, FieldLabel, FileUpload } from 'lacquer-ui';

export default function Basic() {
  return (
    <Field name="receipts">
      <FieldLabel>Receipts</FieldLabel>
      <FileUpload multiple accept="image/*,.pdf" maxSize={5_000_000} maxFiles={4} />
      <FieldDescription>Up to four images or PDFs, of 5 MB each.</FieldDescription>
    </Field>
  );
}
