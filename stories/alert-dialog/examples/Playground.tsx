import {
  AlertDialog,
  AlertDialogAction,
  AlertDialogCancel,
  AlertDialogContent,
  AlertDialogDescription,
  AlertDialogFooter,
  AlertDialogHeader,
  AlertDialogTitle,
} from 'lacquer-ui';

export default function Playground() {
  return (
    <AlertDialog open>
      <AlertDialogContent initialFocus={false}>
        <AlertDialogHeader>
          <AlertDialogTitle>Leave this team?</AlertDialogTitle>
          <AlertDialogDescription>You will need a new invitation to come back.</AlertDialogDescription>
        </AlertDialogHeader>
        <AlertDialogFooter>
          <AlertDialogCancel>Stay</AlertDialogCancel>
          <AlertDialogAction variant="destructive">Leave</AlertDialogAction>
        </AlertDialogFooter>
      </AlertDialogContent>
    </AlertDialog>
  );
}
