import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { AssignmentView } from '../../../server/shared/task-api.ts';
import { t } from '../../locale.ts';
import { linkTo } from '../router.ts';

interface Props {
  readonly task: AssignmentView;
}

export function Statement({ task }: Props): JSX.Element {
  const { statement, statementPdf, statementLanguage, statementLanguages } = task;
  const others = statementLanguages.filter((tag) => tag !== statementLanguage);
  return (
    <section aria-label={t('task.statement')}>
      {others.length > 0 && (
        <p class="links small muted other-languages">
          {t('task.other-languages')}
          {others.map((tag) => (
            <a key={tag} href={linkTo(['task'], { lang: tag })} lang={asTag(tag)}>
              {nameOfLanguage(tag)}
            </a>
          ))}
        </p>
      )}
      {statement === null && <p class="muted">{t('task.no-statement')}</p>}
      {statementPdf && <Pdf url={`.${statementPdf}`} />}
      {statement && !statementPdf && <Html html={statement} language={statementLanguage} />}
    </section>
  );
}

/** Phones show no PDF within a page. */
function Pdf({ url }: { readonly url: string }): JSX.Element {
  return (
    <>
      <p>
        <a href={url} target="_blank" rel="noreferrer">
          {t('task.open-pdf')}
        </a>
      </p>
      {navigator.pdfViewerEnabled && (
        <iframe class="pdf wide-only" title={t('task.statement')} src={`${url}#navpanes=0&view=FitH`} />
      )}
    </>
  );
}

/** The server made the HTML from Markdown, and let no markup of the author's through. */
function Html({ html, language }: { readonly html: string; readonly language: string | null }): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (!box.current) return;
    box.current.innerHTML = html;
    for (const element of Array.from(box.current.querySelectorAll<HTMLElement>('[data-style]'))) {
      element.style.cssText = element.dataset.style ?? '';
    }
  }, [html]);
  return <div ref={box} class="statement" lang={language ? asTag(language) : undefined} />;
}

function asTag(written: string): string {
  return written.replaceAll('_', '-');
}

function nameOfLanguage(written: string): string {
  const tag = asTag(written);
  try {
    return new Intl.DisplayNames([tag], { type: 'language' }).of(tag) ?? tag;
  } catch {
    return tag;
  }
}
