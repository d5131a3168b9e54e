import {
  Button,
  Checkbox,
  Dialog,
  DialogAction,
  DialogBody,
  DialogClose,
  DialogContent,
  DialogDescription,
  DialogFooter,
  DialogHeader,
  DialogTitle,
  DialogTrigger,
} from 'lacquer-ui';
import { checkContrast, fixContrast, type ContrastResult, type LacquerTheme } from 'lacquer-ui/theming';
import { useMemo, useState, type ReactElement } from 'react';
import { resolveValue, toHex } from '../playground/values.ts';
import { differences, withValues, type Difference } from './edits.ts';
import { measure, shortName, shortRatio, Specimen } from './Specimen.tsx';
import { changeTheme, useThemeState } from './store.ts';
import { Swatch } from './Swatch.tsx';
import { count, titleOf } from './text.ts';
import styles from './changes.module.css';
import shared from './studio.module.css';

interface Proposal {
  before: LacquerTheme;
  after: LacquerTheme;
  failing: ContrastResult[];
}

interface FixProps {
  proposal: Proposal;
  change: Difference;
  accepted: boolean;
  onChange: (accepted: boolean) => void;
}

function Fix({ proposal, change: { name, scheme }, accepted, onChange }: FixProps): ReactElement {
  const { before, after, failing } = proposal;
  const [worst] = failing
    .filter((one) => one.scheme === scheme && [one.foreground, one.background].includes(name))
    .sort((a, b) => a.ratio! - b.ratio!);
  const partner =
    worst && (worst.foreground === name ? `on ${shortName(worst.background)}` : `under ${shortName(worst.foreground)}`);

  function sample(title: string, theme: LacquerTheme): ReactElement {
    const ratio = worst && measure(worst, theme)?.ratio;
    const color = resolveValue(name, theme, scheme);
    return (
      <figure className={styles.sample} aria-label={title}>
        {worst ? <Specimen pair={worst} theme={theme} /> : <Swatch values={[toHex(color)]} />}
        <div>
          <code>{toHex(color)}</code>
          {typeof ratio === 'number' && <span>{shortRatio(ratio)}:1</span>}
        </div>
      </figure>
    );
  }

  return (
    <li className={styles.fix} data-refused={accepted ? undefined : ''}>
      <Checkbox
        aria-label={`Change ${name} in ${scheme}`}
        checked={accepted}
        onCheckedChange={(next) => onChange(next)}
      />
      <div>
        <code>{shortName(name)}</code>
        <span>{[titleOf(scheme), partner].filter(Boolean).join(', ')}</span>
      </div>
      {sample('Before', before)}
      <span aria-hidden>→</span>
      {sample('After', after)}
    </li>
  );
}

function Review({ proposal }: { proposal: Proposal }): ReactElement {
  const { before, after } = proposal;
  const changes = useMemo(() => differences(before, after), [before, after]);
  const [refused, setRefused] = useState<Difference[]>([]);
  const accepted = changes.filter((one) => !refused.includes(one));
  const apply = (theme: LacquerTheme): LacquerTheme =>
    accepted.reduce((now, { name, scheme }) => withValues(now, { [name]: after[scheme][name] }, [scheme]), theme);
  const left = checkContrast(apply(before)).filter((pair) => !pair.passes).length;

  return (
    <>
      <DialogHeader>
        <DialogTitle>Review the fixes</DialogTitle>
        <DialogDescription>
          {changes.length > 0
            ? 'Each keeps its hue and changes its lightness. Clear a box to keep that colour.'
            : 'No change of lightness mends these pairs. Choose other colours.'}
        </DialogDescription>
      </DialogHeader>
      <DialogBody>
        <ul className={shared.list}>
          {changes.map((change) => (
            <Fix
              key={change.name + change.scheme}
              proposal={proposal}
              change={change}
              accepted={!refused.includes(change)}
              onChange={(next) => setRefused(next ? refused.filter((one) => one !== change) : [...refused, change])}
            />
          ))}
        </ul>
      </DialogBody>
      <DialogFooter>
        <span className={styles.outcome} role="status">
          {left > 0 ? `${count(left, 'pair')} will still fail` : 'Every pair will pass'}
        </span>
        <DialogClose>Cancel</DialogClose>
        <DialogAction disabled={accepted.length === 0} onClick={() => changeTheme(apply)}>
          Apply {count(accepted.length, 'change')}
        </DialogAction>
      </DialogFooter>
    </>
  );
}

/** Proposes a fix for every failing pair, and changes only the colours that the designer accepts. */
export function FixAll({ pairs }: { pairs: ContrastResult[] }): ReactElement {
  const { theme } = useThemeState();
  const [proposal, setProposal] = useState<Proposal>();
  const [openings, setOpenings] = useState(0);
  const failing = pairs.filter((pair) => !pair.passes && pair.ratio !== null);

  function propose(): void {
    const after = failing.reduce(fixContrast, theme);
    setProposal({ before: theme, after, failing });
    setOpenings(openings + 1);
  }

  const isIdle = failing.length === 0;
  return (
    <Dialog onOpenChange={(open) => open && propose()}>
      <DialogTrigger
        render={<Button size="xs" variant={isIdle ? 'ghost' : 'default'} disabled={isIdle} focusableWhenDisabled />}
      >
        Fix all
      </DialogTrigger>
      <DialogContent size="lg">{proposal && <Review key={openings} proposal={proposal} />}</DialogContent>
    </Dialog>
  );
}
