export type Cell = string | number | null;

interface SheetColumn {
  readonly title: string;
  /** How many decimals a number shows with. CSV and xlsx keep more. */
  readonly decimals?: number;
}

/** A table that any format can write. A string is always text, even "007" or "=1+1"; null is a blank. */
export interface Sheet {
  readonly name: string;
  readonly columns: readonly SheetColumn[];
  readonly rows: ReadonlyArray<readonly Cell[]>;
}

/** What is handed in. CSV and Markdown hold the first sheet; xlsx holds them all. */
export interface Book {
  readonly sheets: readonly Sheet[];
  readonly notes: readonly string[];
}

export interface Field<T> extends SheetColumn {
  readonly value: (item: T) => Cell;
}

/** A row for each item. A field given as `false` is left out. */
export function sheetOf<T>(name: string, items: readonly T[], fields: ReadonlyArray<Field<T> | false>): Sheet {
  const columns = fields.filter((field) => field !== false);
  return { name, columns, rows: items.map((item) => columns.map(({ value }) => value(item))) };
}
