import type { JSX } from 'preact';
import { t } from '../../locale.ts';
import { linkTo } from '../router.ts';

export function TeamLink({ team }: { readonly team: string }): JSX.Element {
  return (
    <a href={linkTo(['teams', team])}>
      <bdi>{team}</bdi>
    </a>
  );
}

export function UploadLink({ id }: { readonly id: number }): JSX.Element {
  return (
    <a class="target" href={linkTo(['uploads', id])} aria-label={t('upload.title', { id })}>
      {id}
    </a>
  );
}
