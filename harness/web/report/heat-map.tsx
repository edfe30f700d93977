import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { verdictText } from '../../messages/shown-verdict.ts';
import type { PageData } from '../../report/html/page-data.ts';
import { Card } from '../components/card.tsx';
import { Scroller } from '../components/scroller.tsx';
import { t, translate } from '../locale.ts';
import { cellLook, shadesOf, shortScore } from './heat-cell.ts';
import { HeatHeadings } from './heat-headings.tsx';
import type { ControlProps } from './selection.ts';

/** A larger tournament is shown a block at a time: the block that holds the selected run. */
const TEAMS_SHOWN = 100;
const INSTANCES_SHOWN = 50;

export function HeatMap({ data, selection, select }: ControlProps): JSX.Element {
  const teams = blockAround(selection.team, TEAMS_SHOWN, data.teams.length);
  const instances = blockAround(selection.instance, INSTANCES_SHOWN, data.instances.length);
  const chosenCell = useRef<HTMLButtonElement>(null);
  const movedByKey = useRef(false);
  useLayoutEffect(() => {
    if (movedByKey.current) chosenCell.current?.focus({ preventScroll: true });
    movedByKey.current = false;
  });

  const move = (event: KeyboardEvent): void => {
    const { team, instance } = selection;
    const target = {
      ArrowUp: { team: team - 1, instance },
      ArrowDown: { team: team + 1, instance },
      ArrowLeft: { team, instance: instance - 1 },
      ArrowRight: { team, instance: instance + 1 },
      Home: { team, instance: 0 },
      End: { team, instance: data.instances.length - 1 },
    }[event.key];
    if (!target || event.altKey || event.metaKey) return;
    event.preventDefault();
    if (data.teams[target.team]?.runs[target.instance] === undefined) return;
    movedByKey.current = true;
    select(target);
  };

  const cell = (team: number, instance: number): JSX.Element => {
    const run = data.teams[team].runs[instance];
    const { style, label } = cellLook(run, data.instances[instance].topScore ?? data.fullMarks);
    const isChosen = team === selection.team && instance === selection.instance;
    const name = t('report.run', { team: data.teams[team].name, instance: data.instances[instance].name });
    const description = run
      ? t('report.run-outcome', { run: name, verdict: verdictText(run.verdict), points: run.score.toFixed(3) })
      : t('report.run-missing', { run: name });
    return (
      <td key={instance}>
        <button
          type="button"
          class={`bare ${style}`}
          ref={isChosen ? chosenCell : undefined}
          tabIndex={isChosen ? 0 : -1}
          title={description}
          aria-label={`${label}, ${description}`}
          aria-pressed={isChosen}
          onKeyDown={move}
          onClick={() => select({ team, instance }, true)}
        >
          {label}
        </button>
      </td>
    );
  };

  return (
    <Card id="heat-map" title={t('report.scores-title')}>
      <p class="muted small">{t('report.scores-hint')}</p>
      <p class="pickers">
        <BlockPicker
          noun={t('report.teams')}
          first={teams[0]}
          size={TEAMS_SHOWN}
          count={data.teams.length}
          pick={(team) => select({ ...selection, team })}
        />
        <BlockPicker
          noun={t('report.instances')}
          first={instances[0]}
          size={INSTANCES_SHOWN}
          count={data.instances.length}
          pick={(instance) => select({ ...selection, instance })}
        />
      </p>
      <HeatHeadings names={instances.map((at) => data.instances[at].name)}>
        <Scroller title={t('report.scores')}>
          <table>
            <tbody>
              {teams.map((team) => (
                <tr key={team}>
                  <th scope="row">
                    <span class="name">{data.teams[team].name}</span>
                  </th>
                  {instances.map((instance) => cell(team, instance))}
                </tr>
              ))}
            </tbody>
          </table>
        </Scroller>
      </HeatHeadings>
      <Key data={data} />
    </Card>
  );
}

function blockAround(position: number, size: number, count: number): number[] {
  const first = position - (position % size);
  return Array.from({ length: Math.min(size, count - first) }, (_, offset) => first + offset);
}

interface BlockPickerProps {
  readonly noun: string;
  readonly first: number;
  readonly size: number;
  readonly count: number;
  readonly pick: (first: number) => void;
}

function BlockPicker({ noun, first, size, count, pick }: BlockPickerProps): JSX.Element | null {
  if (count <= size) return null;
  const starts = Array.from({ length: Math.ceil(count / size) }, (_, block) => block * size);
  return (
    <label>
      {noun}{' '}
      <select value={first} onChange={(event) => pick(Number(event.currentTarget.value))}>
        {starts.map((start) => (
          <option key={start} value={start}>
            {t('report.block', { first: start + 1, last: Math.min(count, start + size), count })}
          </option>
        ))}
      </select>
    </label>
  );
}

function Key({ data }: { readonly data: PageData }): JSX.Element {
  const failures = new Map<string, { readonly style: string; readonly meaning: string }>();
  for (const team of data.teams) {
    for (const run of team.runs.filter((each) => each?.verdict !== 'ok')) {
      const { style, label } = cellLook(run, data.fullMarks);
      if (!failures.has(label)) failures.set(label, { style, meaning: translate(verdictText(run?.verdict)) });
    }
  }
  const isGrouped = data.instances.some(({ topScore }) => topScore !== undefined);
  const shades = isGrouped
    ? shadesOf(100).map((share) => `${Math.round(share)}%`)
    : shadesOf(data.fullMarks).map(shortScore);
  return (
    <ul class="key small">
      <li>
        {shades.map((lowest, shade) => (
          <span key={lowest} class={`shade-${shade}`}>
            {shade === 0 ? `<${shades[1]}` : shade === shades.length - 1 ? lowest : `${lowest}+`}
          </span>
        ))}{' '}
        {t(isGrouped ? 'report.of-top-score' : 'report.points')}
      </li>
      {[...failures].map(([code, { style, meaning }]) => (
        <li key={code}>
          <span class={style}>{code}</span> {meaning}
        </li>
      ))}
    </ul>
  );
}
