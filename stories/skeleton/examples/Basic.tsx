import { Skeleton, Stack } from 'lacquer-ui';

export default function Basic() {
  return (
    <Stack aria-busy style={{ width: '20rem', maxWidth: '100%' }}>
      <Stack direction="row">
        <Skeleton shape="circle" />
        <Stack gap={0} style={{ flex: 1 }}>
          <Skeleton shape="text" style={{ width: '40%' }} />
          <Skeleton shape="text" style={{ width: '70%' }} />
        </Stack>
      </Stack>
      <Skeleton style={{ height: '6rem' }} />
    </Stack>
  );
}
