import { Avatar } from 'lacquer-ui';
import { portrait } from './portrait';

export default function Sizes() {
  return (
    <>
      <Avatar size="xs" name="Noor Haddad" />
      <Avatar size="sm" name="Kenji Mori" />
      <Avatar name="Lena Fischer" />
      <Avatar size="lg" name="Tomás Silva" />
      <Avatar size="xl" name="Amara Obi" src={portrait} />
    </>
  );
}
