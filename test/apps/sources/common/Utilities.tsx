import {
  Button,
  Dialog,
  DialogContent,
  DialogTitle,
  DialogTrigger,
  Menu,
  MenuContent,
  MenuItem,
  MenuTrigger,
  Theme,
} from 'lacquer-ui';
import { createRoot } from 'react-dom/client';
import App from './App';

createRoot(document.getElementById('root')!).render(
  <>
    <App />
    <Button className="[--button-radius:999px]">Round</Button>
    <Dialog>
      <DialogTrigger>Roomy</DialogTrigger>
      <DialogContent className="p-8" classNames={{ backdrop: 'backdrop-blur-sm' }}>
        <DialogTitle>Roomy</DialogTitle>
      </DialogContent>
    </Dialog>
    <Menu>
      <MenuTrigger>Actions</MenuTrigger>
      <MenuContent>
        <MenuItem className="data-[highlighted]:underline">Rename</MenuItem>
      </MenuContent>
    </Menu>
    <Theme colorScheme="dark" tokens={{ '--color-primary': 'rgb(1, 2, 3)' }}>
      <p className="bg-primary rounded-md text-sm dark:underline">Themed</p>
    </Theme>
  </>,
);
