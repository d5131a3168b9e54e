import { Avatar, AvatarGroup } from 'lacquer-ui';

const members = ['Noor Haddad', 'Kenji Mori', 'Lena Fischer', 'Tomás Silva', 'Amara Obi', 'Priya Nair'];

export default function Group() {
  return (
    <AvatarGroup aria-label="Members" max={3}>
      {members.map((name) => (
        <Avatar key={name} name={name} />
      ))}
    </AvatarGroup>
  );
}
