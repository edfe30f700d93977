import type { JSX } from 'preact';
import { PlanFigure } from './plan-figure.tsx';
import { RunFacts } from './run-facts.tsx';
import type { ControlProps } from './selection.ts';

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
          <bdi>{team.name}</bdi> on <bdi>{name}</bdi>
        </h2>
        <p class="pickers">
          <Picker noun="Team" items={data.teams} value={selection.team} pick={(at) => select({ instance, team: at })} />
          <Picker
            noun="Instance"
            items={data.instances}
            value={instance}
            pick={(at) => select({ ...selection, instance: at })}
          />
        </p>
      </div>
      {team.notes.map((note) => (
        <p class="aside" key={note}>
          {note}
        </p>
      ))}
      <div class="run-body">
        {run ? <RunFacts data={data} selection={selection} run={run} /> : <p>There is no result, so it counts 0.</p>}
        {run && (run.value !== null || (run.verdict === 'infeasible' && data.plans.length > 0)) && (
          <PlanFigure
            data={data}
            instance={instance}
            run={run}
            caption={isBest ? `This ${output}, which none beats` : `This ${output}`}
          />
        )}
        {best && !isBest && (
          <PlanFigure data={data} instance={instance} run={best} caption={`The best ${output}, by ${leader.name}`} />
        )}
      </div>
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
