import { ButtonLink } from 'lacquer-ui';

export default function Links() {
  return (
    <>
      <ButtonLink href="#pricing">See pricing</ButtonLink>
      <ButtonLink href="#docs" variant="outline">
        Read the docs
      </ButtonLink>
    </>
  );
}
