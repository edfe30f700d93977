import type { JSX } from 'preact';
import type { PageData } from '../../report/html/page-data.ts';

export function Rules({ data: { settings, notes } }: { readonly data: PageData }): JSX.Element {
  return (
    <section id="rules">
      <h2>Rules and limits</h2>
      <dl class="figures">
        <Figure name="CPU time" value={`${settings.timeLimitSeconds} s`} />
        <Figure name="Memory" value={`${settings.memoryLimitMiB} MiB`} />
        <Figure name="Output" value={`${settings.outputLimitMiB} MiB`} />
        {settings.strict !== null && <Figure name="Spacing" value={settings.strict ? 'strict' : 'lenient'} />}
      </dl>
      <ul class="notes">
        {notes.map((sentence) => (
          <li key={sentence}>{sentence}</li>
        ))}
      </ul>
    </section>
  );
}

export function Figure({ name, value }: { readonly name: string; readonly value: string }): JSX.Element {
  return (
    <div>
      <dt>{name}</dt>
      <dd>{value}</dd>
    </div>
  );
}
