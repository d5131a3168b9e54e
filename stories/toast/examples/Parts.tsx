import {
  BellIcon,
  Button,
  Toast,
  ToastClose,
  ToastContent,
  ToastDescription,
  ToastIcon,
  ToastProvider,
  ToastTitle,
  ToastViewport,
  useToastManager,
} from 'lacquer-ui';

function Reminders() {
  const { toasts, add } = useToastManager();
  return (
    <>
      <Button variant="outline" onClick={() => add({ title: 'Design review', description: 'Starts in five minutes.' })}>
        Remind me
      </Button>
      <ToastViewport position="top-center" aria-label="Reminders">
        {toasts.map((one) => (
          <Toast key={one.id} toast={one}>
            <ToastContent>
              <ToastIcon>
                <BellIcon />
              </ToastIcon>
              <ToastTitle />
              <ToastDescription />
              <ToastClose />
            </ToastContent>
          </Toast>
        ))}
      </ToastViewport>
    </>
  );
}

export default function Parts() {
  return (
    <ToastProvider>
      <Reminders />
    </ToastProvider>
  );
}
