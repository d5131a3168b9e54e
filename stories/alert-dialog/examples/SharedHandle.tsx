import {
  AlertDialog,
  AlertDialogAction,
  AlertDialogBody,
  AlertDialogCancel,
  AlertDialogContent,
  AlertDialogDescription,
  AlertDialogFooter,
  AlertDialogHeader,
  AlertDialogTitle,
  AlertDialogTrigger,
  createAlertDialogHandle,
} from 'lacquer-ui';

const keys = [
  { name: 'staging', lastUsed: 'in March' },
  { name: 'production', lastUsed: 'a minute ago' },
];
const revoke = createAlertDialogHandle<(typeof keys)[number]>();

export default function SharedHandle() {
  return (
    <div style={{ display: 'flex', flexWrap: 'wrap', gap: 8 }}>
      {keys.map((key) => (
        <AlertDialogTrigger key={key.name} handle={revoke} payload={key}>
          Revoke {key.name}
        </AlertDialogTrigger>
      ))}
      <AlertDialog handle={revoke}>
        {({ payload }) => (
          <AlertDialogContent>
            <AlertDialogHeader>
              <AlertDialogTitle>Revoke the {payload?.name} key?</AlertDialogTitle>
              <AlertDialogDescription>Requests that use it will fail at once.</AlertDialogDescription>
            </AlertDialogHeader>
            <AlertDialogBody>It was last used {payload?.lastUsed}.</AlertDialogBody>
            <AlertDialogFooter>
              <AlertDialogCancel>Cancel</AlertDialogCancel>
              <AlertDialogAction variant="destructive">Revoke</AlertDialogAction>
            </AlertDialogFooter>
          </AlertDialogContent>
        )}
      </AlertDialog>
    </div>
  );
}
