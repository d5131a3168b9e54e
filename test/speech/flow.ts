import type { Page } from 'playwright';

export interface Step {
  /** Keys by xdotool's names, such as `shift+Tab` or `Down Down`, or what to do where no key will. */
  act: string | ((page: Page) => Promise<unknown>);
  /** Each must be heard exactly once, in this order. */
  hear: string[];
  /** For announcements that race. */
  inAnyOrder?: boolean;
  /** None may be heard. */
  never?: string[];
}

export interface Flow {
  /** A story's example, as `select/Basic`; a file in `pages/`, as `Required`; or the HTML of a native control. */
  page: string;
  /** They begin with focus on a button before the page. */
  steps: Step[];
}

export type Flows = Record<string, Flow>;

export const step = (act: Step['act'], ...hear: string[]): Step => ({ act, hear });

export const flow = (page: string, ...steps: Step[]): Flow => ({ page, steps });

/** How what was heard differs from what the step expects. */
export function faultsOf({ hear, never = [], inAnyOrder }: Step, heard: string): string[] {
  const miscounted = (phrases: string[], wanted: number): string[] =>
    phrases.flatMap((phrase) => {
      const count = heard.split(phrase).length - 1;
      return count === wanted ? [] : `"${phrase}" was heard ${count} times, not ${wanted}`;
    });
  const faults = [...miscounted(hear, 1), ...miscounted(never, 0)];
  const isInOrder = hear.every(
    (phrase, index) => index === 0 || heard.indexOf(hear[index - 1]) < heard.indexOf(phrase),
  );
  return faults.length > 0 || inAnyOrder || isInOrder ? faults : [`the order should be "${hear.join('", "')}"`];
}
