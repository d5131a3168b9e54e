import { Button, toast, Toaster } from 'lacquer-ui';

const upload = () => new Promise<number>((resolve) => setTimeout(resolve, 2000, 12));

export default function Progress() {
  return (
    <>
      <Button
        variant="outline"
        onClick={() =>
          toast.promise(upload(), {
            loading: 'Uploading photos',
            success: (count) => `${count} photos uploaded`,
            error: 'The upload failed',
          })
        }
      >
        Upload
      </Button>
      <Toaster />
    </>
  );
}
