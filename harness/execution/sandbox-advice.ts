import { existsSync, realpathSync } from 'node:fs';
import { findTool } from './find-tool.ts';
import { installCommand } from './install-command.ts';
import { readText } from './system-file.ts';

export const USE_LINUX =
  process.platform === 'win32' ? 'wsl --install, then grade there' : 'grade on Linux, or in a Linux virtual machine';

/** What may keep bubblewrap from working on Linux. */
export interface Obstacles {
  readonly bwrap: string | undefined;
  readonly container: 'docker' | 'podman' | undefined;
  /** A kernel setting's value, or nothing if this kernel has no such setting. */
  readonly setting: (name: string) => string;
}

/** As in docs/install.md. They choose the user too, who must be able to write to the mounted folder. */
const CONTAINER_FLAGS = {
  docker:
    '--user "$(id -u):$(id -g)" --security-opt seccomp=unconfined --security-opt apparmor=unconfined --security-opt systempaths=unconfined',
  podman: '--userns keep-id:uid=1000,gid=1000 --security-opt unmask=ALL --security-opt label=disable',
};

/** How to get a working sandbox on a machine that has none. */
export function sandboxAdvice(): string {
  if (process.platform !== 'linux') return USE_LINUX;
  const bwrap = findTool('bwrap');
  return adviceFor({
    bwrap: bwrap && realpathSync(bwrap),
    container: existsSync('/run/.containerenv') ? 'podman' : existsSync('/.dockerenv') ? 'docker' : undefined,
    setting: (name) => readText(`/proc/sys/${name.replaceAll('.', '/')}`),
  });
}

export function adviceFor({ bwrap, container, setting }: Obstacles): string {
  if (bwrap === undefined) return installCommand('bubblewrap');
  const restricted = setting('kernel.apparmor_restrict_unprivileged_userns') === '1';
  if (container) {
    const flags = restricted ? '--privileged' : CONTAINER_FLAGS[container];
    return `start the container with ${container} run ${flags}, since no setting inside it can allow namespaces`;
  }
  if (restricted) {
    // The profile lifts Ubuntu's restriction for this one program.
    const profile = `abi <abi/4.0>, profile depot-judge-bwrap ${bwrap} flags=(unconfined) { userns, }`;
    const file = '/etc/apparmor.d/depot-judge-bwrap';
    return `echo '${profile}' | sudo tee ${file} && sudo apparmor_parser -r ${file}`;
  }
  if (setting('kernel.unprivileged_userns_clone') === '0') return 'sudo sysctl kernel.unprivileged_userns_clone=1';
  if (setting('user.max_user_namespaces') === '0') return 'sudo sysctl user.max_user_namespaces=15000';
  return 'let this user make namespaces and mount /proc: a container needs to be privileged, and a service must not set RestrictNamespaces or ProtectKernelTunables';
}
