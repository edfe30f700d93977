import type { Book } from './sheet.ts';

export async function renderBook(book: Book, format: 'csv' | 'md' | 'xlsx'): Promise<string | Buffer> {
  if (format === 'csv') return (await import('./csv.ts')).toCsv(book);
  if (format === 'md') return (await import('./markdown.ts')).toMarkdown(book);
  return (await import('./xlsx.ts')).toXlsx(book);
}
