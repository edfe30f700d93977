import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { StaffView } from '../../../server/api.ts';
import { Card } from '../../components/card.tsx';
import { Form, Outcome, useAction } from '../forms.tsx';
import { ask } from '../requests.ts';

interface StaffProps {
  readonly view: StaffView;
}

export function Downloads(): JSX.Element {
  const action = useAction();
  // A plain link would show a refusal, such as that of a provisional gradebook, as a failed download.
  const save = async (name: string): Promise<string> => {
    const response = await fetch(`api/staff/${name}`);
    if (!response.ok) throw new Error((await response.json()).error);
    const href = URL.createObjectURL(await response.blob());
    Object.assign(document.createElement('a'), { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
    return `Saved ${name}.`;
  };
  return (
    <Card title="Download">
      <div class="controls">
        {['reports.zip', 'gradebook.xlsx', 'gradebook.csv'].map((name) => (
          <button key={name} type="button" onClick={() => action.start(() => save(name))}>
            {name}
          </button>
        ))}
      </div>
      <Outcome action={action} />
    </Card>
  );
}

export function Settings({ view: { course, instances } }: StaffProps): JSX.Element {
  const samples = instances.filter(({ sample }) => sample).map(({ name }) => name);
  const send = async (fields: FormData): Promise<string> => {
    const ticked = fields.getAll('sample');
    await ask('staff/settings', 'POST', {
      interval: Number(fields.get('interval')),
      leaderboard: fields.get('leaderboard'),
      // Unchanged ticks must not replace a pattern such as `sample-*`, which also covers instances to come.
      samples: JSON.stringify(ticked) === JSON.stringify(samples) ? undefined : ticked,
    });
    return 'Saved.';
  };
  return (
    <Card title="Settings">
      <Form button="Save settings" send={send}>
        <label>
          Seconds between a team's uploads
          <input name="interval" type="number" min={0} step="any" required defaultValue={course.interval} />
        </label>
        <fieldset>
          <legend>Leaderboard{course.frozen && `, frozen at ${course.frozen.clock}`}</legend>
          {['shown', 'frozen', 'hidden'].map((mode) => (
            <label key={mode} class="tick">
              <input type="radio" name="leaderboard" value={mode} defaultChecked={mode === course.leaderboard} /> {mode}
            </label>
          ))}
        </fieldset>
        <details>
          <summary>Samples, which students see whole ({samples.length})</summary>
          {instances.map(({ name, sample }) => (
            <label key={name} class="tick wide">
              <input type="checkbox" name="sample" value={name} defaultChecked={sample} /> {name}
            </label>
          ))}
        </details>
      </Form>
    </Card>
  );
}

export function Exceptions({ view: { teams, course } }: StaffProps): JSX.Element {
  const [team, setTeam] = useState('');
  const stored = teams.find((row) => row.team === team)?.exception ?? {};
  const send = async (fields: FormData): Promise<string> => {
    const written = [...fields].map(([key, value]) => [key, key === 'disqualified' || String(value).trim()]);
    const exception = Object.fromEntries(written.filter(([, value]) => value !== ''));
    await ask('staff/exceptions', 'POST', { team, exception });
    return Object.keys(exception).length === 0 ? `${team} has no exception now.` : `Recorded for ${team}.`;
  };
  const texts = [
    ['deadline', `Its own deadline, in ${course.timezone}`, 'YYYY-MM-DD HH:MM'],
    ['penalty', 'Penalty, in points or percent', ''],
    ['upload', 'The upload that counts, by number', ''],
    ['main', 'Its main file', ''],
    ['reason', 'Reason, which the team will see', ''],
  ] as const;
  return (
    <Card title="Exception">
      <Form button="Record exception" send={send}>
        <label>
          Team
          <select required value={team} onChange={({ currentTarget }) => setTeam(currentTarget.value)}>
            <option value="">choose…</option>
            {teams.map(({ team }) => (
              <option key={team}>{team}</option>
            ))}
          </select>
        </label>
        {team !== '' && (
          <div key={team} class="controls">
            <label class="tick">
              <input type="checkbox" name="late" value="allowed" defaultChecked={stored.late === 'allowed'} /> Late
              uploads count
            </label>
            <label class="tick">
              <input type="checkbox" name="disqualified" defaultChecked={stored.disqualified} /> Disqualified
            </label>
            {texts.map(([name, label, placeholder]) => (
              <label key={name} class="wide">
                {label}
                <input name={name} placeholder={placeholder} defaultValue={stored[name] ?? ''} />
              </label>
            ))}
            <p class="muted small">Clear every field to take an exception back.</p>
          </div>
        )}
      </Form>
    </Card>
  );
}

export function JudgeAgain({ view: { course, folders } }: StaffProps): JSX.Element {
  const send = async (fields: FormData): Promise<string> => {
    // A limit that is left alone goes on following assignment.yaml.
    const changed = (limit: 'timeLimit' | 'memoryLimit'): number | undefined =>
      Number(fields.get(limit)) === course[limit] ? undefined : Number(fields.get(limit));
    await ask('staff/judge-again', 'POST', {
      timeLimit: changed('timeLimit'),
      memoryLimit: changed('memoryLimit'),
      readInstances: fields.has('readInstances'),
    });
    return 'Started. Teams whose points change are listed under "Who moved".';
  };
  return (
    <Card title="Judge again">
      <p class="muted small">Runs whatever a change outdates, and every judge-error. Earlier results are kept.</p>
      <Form button="Judge again" send={send}>
        <label>
          CPU seconds
          <input name="timeLimit" type="number" min={0} step="any" required defaultValue={course.timeLimit} />
        </label>
        <label>
          Memory in MiB
          <input name="memoryLimit" type="number" min={1} required defaultValue={course.memoryLimit} />
        </label>
        {folders.length > 0 && (
          <label class="tick wide">
            <input type="checkbox" name="readInstances" /> First read {folders.join(' and ')} again
          </label>
        )}
      </Form>
    </Card>
  );
}
