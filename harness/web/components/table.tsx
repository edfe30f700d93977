import { type ComponentChildren, Fragment, type JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Scroller } from './scroller.tsx';

export interface Column<Row> {
  readonly title: string;
  /** `name` says which row this is, and `number` is aligned to the right. */
  readonly kind?: 'name' | 'number';
  readonly cell: (row: Row) => ComponentChildren;
  /** Left out on a phone. Only for what another page also shows. */
  readonly wideOnly?: boolean;
  /** With a key, a click on the title sorts by it. */
  readonly key?: (row: Row) => number | string;
  /** Whether the first click puts the largest first. */
  readonly descends?: boolean;
  readonly footer?: ComponentChildren;
}

interface TableProps<Row> {
  readonly title: string;
  readonly columns: ReadonlyArray<Column<Row> | false>;
  /** If the first column has a key, they start out sorted by it. */
  readonly rows: readonly Row[];
  readonly rowKey: (row: Row) => string | number;
  /** The row to mark, such as the reader's own. */
  readonly isCurrent?: (row: Row) => boolean;
  /** What stands under a row, across every column. */
  readonly below?: (row: Row) => ComponentChildren;
}

const collator = new Intl.Collator(undefined, { numeric: true });

export function Table<Row>({ title, rows, rowKey, isCurrent, below, ...props }: TableProps<Row>): JSX.Element {
  const columns = props.columns.filter((column) => column !== false);
  const [order, setOrder] = useState({ at: 0, descends: Boolean(columns[0].descends) });
  const key = columns[order.at]?.key;
  const sorted = key ? rows.toSorted((a, b) => (order.descends ? -1 : 1) * compare(key(a), key(b))) : rows;
  const sortBy = (at: number): void =>
    setOrder({ at, descends: at === order.at ? !order.descends : Boolean(columns[at].descends) });
  return (
    <Scroller title={title}>
      <table class="rows">
        <thead>
          <tr>
            {columns.map((column, at) => (
              <th
                key={at}
                scope="col"
                class={classOf(column)}
                aria-sort={key && at === order.at ? (order.descends ? 'descending' : 'ascending') : undefined}
              >
                {column.key ? (
                  <button type="button" class="bare" onClick={() => sortBy(at)}>
                    {column.title}
                  </button>
                ) : (
                  column.title
                )}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {sorted.map((row) => (
            <Fragment key={rowKey(row)}>
              <tr aria-current={isCurrent?.(row) || undefined}>
                {columns.map((column, at) => (
                  <Cell key={at} column={column}>
                    {column.cell(row)}
                  </Cell>
                ))}
              </tr>
              <Continued span={columns.length}>{below?.(row)}</Continued>
            </Fragment>
          ))}
        </tbody>
        {columns.some(({ footer }) => footer) && (
          <tfoot>
            <tr class="muted">
              {columns.map((column, at) => (
                <td key={at} class={classOf(column)}>
                  {column.footer}
                </td>
              ))}
            </tr>
          </tfoot>
        )}
      </table>
    </Scroller>
  );
}

type Look = Pick<Column<never>, 'kind' | 'wideOnly'>;

function Cell({ column, children }: { readonly column: Look; readonly children: ComponentChildren }): JSX.Element {
  return column.kind === 'name' ? (
    <th scope="row" class={classOf(column)}>
      {children}
    </th>
  ) : (
    <td class={classOf(column)}>{children}</td>
  );
}

function Continued({
  span,
  children,
}: {
  readonly span: number;
  readonly children: ComponentChildren;
}): JSX.Element | null {
  return children ? (
    <tr class="continued">
      <td colSpan={span}>{children}</td>
    </tr>
  ) : null;
}

function classOf({ kind, wideOnly }: Look): string {
  return `${kind === 'number' ? 'number' : 'text'}${wideOnly ? ' wide-only' : ''}`;
}

function compare(a: number | string, b: number | string): number {
  return typeof a === 'number' && typeof b === 'number' ? a - b : collator.compare(String(a), String(b));
}
