import { extname } from 'node:path';
import type { TrialRules } from '../../../results/score-state.ts';
import { InputError } from '../../../support/errors.ts';

export const REPORT_FORMATS = ['html', 'csv', 'xlsx', 'md'] as const;
type Format = (typeof REPORT_FORMATS)[number];

const EXTENSIONS: Readonly<Record<string, Format>> = {
  '.html': 'html',
  '.htm': 'html',
  '.csv': 'csv',
  '.xlsx': 'xlsx',
  '.md': 'md',
  '.markdown': 'md',
};

export interface ReportFlags extends TrialRules {
  readonly format?: Format;
  readonly out?: string;
  readonly team?: string;
  readonly feedback?: boolean;
  readonly gradebook?: boolean;
  readonly roster?: string;
  readonly marks?: readonly string[];
  readonly fill?: string;
  readonly column?: string;
  readonly encoding?: string;
}

export function chooseFormat({ format: named, out = '-', team, gradebook }: ReportFlags): Format {
  const extension = extname(out).toLowerCase();
  const implied: Format | undefined = EXTENSIONS[extension];
  if (named && implied && named !== implied) throw new InputError(`--format ${named} does not match the name ${out}`);
  if (!named && !implied && extension !== '') {
    throw new InputError(
      `${out}: "${extension}" is not one of ${REPORT_FORMATS.join(', ')}; rename it, or give --format`,
    );
  }
  const format = named ?? implied ?? (gradebook ? 'csv' : 'html');
  if (team !== undefined && format !== 'html') throw new InputError(`--team makes an html page, not ${format}`);
  if (gradebook && format === 'html') throw new InputError('a gradebook can be csv, xlsx or md, not html');
  return format;
}
