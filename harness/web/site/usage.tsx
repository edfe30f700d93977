import type { JSX } from 'preact';
import type { Usage } from '../../server/shared/quota.ts';
import { Figure } from '../components/figures.tsx';
import { t } from '../locale.ts';

/** How much of its quota a team has used. It goes inside `Figures`. */
export function UsageFigures({ usage }: { readonly usage: Usage }): JSX.Element {
  return (
    <>
      <Figure name={t('quota.uploads')} value={`${usage.uploads} / ${usage.mostUploads}`} />
      <Figure name={t('quota.disk')} value={`${usage.mebibytes.toFixed(1)} / ${usage.mostMebibytes} MiB`} />
    </>
  );
}
