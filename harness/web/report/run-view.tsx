import type { JSX } from 'preact';
import { GroupTable } from '../components/group-table.tsx';
import { t } from '../locale.ts';
import { PlanFigure } from './plan-figure.tsx';
import { RunFacts } from './run-facts.tsx';
import { linkTo } from './run-link.ts';
import type { ControlProps } from './selection.ts';
import { TeamNotes } from './team-notes.tsx';

/** The selected run, with its plan beside the best one. */
export function RunView({ data, selection, select }: ControlProps): JSX.Element {
  const { instance } = selection;
  const team = data.teams[selection.team];
  const run = team.runs[instance];
  const { name } = data.instances[instance];
  const leader = data.teams.find(({ runs }) => runs[instance]?.rank === 1);
  const best = leader?.runs[instance];
  const isBest = run?.rank === 1;
  const { output } = data.words;
  return (
    <section id="run" aria-labelledby="run-title">
      <div class="card-head">
        <h2 id="run-title" tabIndex={-1}>
          <bdi>{team.name}</bdi> {t('report.on')} <bdi>{name}</bdi>
        </h2>
        <p class="pickers">
          <Picker
            noun={t('board.team')}
            items={data.teams}
            value={selection.team}
            pick={(at) => select({ instance, team: at })}
          />
          <Picker
            noun={t('runs.instance')}
            items={data.instances}
            value={instance}
            pick={(at) => select({ ...selection, instance: at })}
          />
          <a href={linkTo(data, selection)}>{t('report.link')}</a>
        </p>
      </div>
      {!data.isFeedback && <TeamNotes team={team} />}
      <div class="run-body">
        {run ? <RunFacts data={data} selection={selection} run={run} /> : <p>{t('report.no-result')}</p>}
        {run && (run.value !== null || (run.verdict === 'infeasible' && data.plans.length > 0)) && (
          <PlanFigure
            data={data}
            instance={instance}
            run={run}
            caption={t(isBest ? 'report.unbeaten-output' : 'report.this-output', { output })}
          />
        )}
        {best && !isBest && (
          <PlanFigure
            data={data}
            instance={instance}
            run={best}
            caption={t('report.best-output', { output, team: leader.name })}
          />
        )}
      </div>
      {team.groups && <GroupTable groups={team.groups} />}
    </section>
  );
}

interface PickerProps {
  readonly noun: string;
  readonly items: ReadonlyArray<{ readonly name: string }>;
  readonly value: number;
  readonly pick: (position: number) => void;
}

function Picker({ noun, items, value, pick }: PickerProps): JSX.Element | null {
  if (items.length < 2) return null;
  return (
    <label>
      {noun}{' '}
      <select value={value} onChange={(event) => pick(Number(event.currentTarget.value))}>
        {items.map(({ name }, position) => (
          <option key={name} value={position}>
            {name}
          </option>
        ))}
      </select>
    </label>
  );
}
