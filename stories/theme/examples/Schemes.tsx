import { Button, Theme, Tooltip, TooltipContent, TooltipTrigger } from 'lacquer-ui';
import styles from './section.module.css';

const schemes = ['dark', 'light'] as const;

export default function Schemes() {
  return schemes.map((scheme) => (
    <Theme key={scheme} colorScheme={scheme} className={styles.section}>
      <Button>Save</Button>
      <Tooltip>
        <TooltipTrigger render={<Button variant="outline" />}>Preview</TooltipTrigger>
        <TooltipContent>This tooltip is {scheme}</TooltipContent>
      </Tooltip>
    </Theme>
  ));
}
