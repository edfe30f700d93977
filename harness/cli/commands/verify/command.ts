import { type Command, Option } from 'commander';
import { SANDBOX_MODES, type SandboxMode } from '../../../execution/host.ts';
import { inert } from '../../../support/inert-text.ts';
import { plural } from '../../../support/plural.ts';
import type { Verification } from '../../../verify/verify.ts';
import { EXIT } from '../../exit.ts';
import { examples } from '../../options.ts';
import { print, printJson, warn } from '../../output.ts';
import { runFolder } from '../../run-folder.ts';

const MOST_LISTED = 200;

export function addVerify(program: Command): void {
  program
    .command('verify')
    .description("check every stored plan, value and score again, without running a team's program")
    .argument('<run>', 'run directory', runFolder)
    .addOption(
      new Option('--sandbox <mode>', "for an assignment's stored checker (default: required)").choices(SANDBOX_MODES),
    )
    .option('--json', 'print JSON')
    .addHelpText('after', examples(['verify midterm', 'exit status 1 means that something is missing or altered']))
    .action(verify);
}

async function verify(
  folder: string,
  flags: { readonly json?: boolean; readonly sandbox?: SandboxMode },
): Promise<void> {
  const { verifyRun } = await import('../../../verify/verify.ts');
  const verification = await verifyRun(folder, { sandbox: flags.sandbox, warn });
  if (flags.json) printJson(verification);
  else print(linesOf(verification).map(inert).join('\n'));
  if (!verification.verified) process.exitCode = EXIT.rejected;
}

function linesOf({ verified, differences, checked }: Verification): string[] {
  if (verified) {
    return [
      `Verified ${plural(checked.runs, 'run')} of ${plural(checked.teams, 'team')} on ${plural(checked.instances, 'instance')}.`,
      `Checked ${plural(checked.plans, 'plan')} again and ${plural(checked.files, 'stored file')}; every value, total and rank matches.`,
    ];
  }
  return [
    ...differences.slice(0, MOST_LISTED).map(({ file, message }) => `${file}: ${message}`),
    `Not verified: ${plural(differences.length, 'difference')}${differences.length > MOST_LISTED ? '; --json lists them all' : ''}.`,
  ];
}
