import { expect, test } from 'vitest';
import { needs } from '../testing/tools.ts';
import { installCommand } from './install-command.ts';
import { adviceFor } from './sandbox-advice.ts';

test.for([
  ['ID=linuxmint\nID_LIKE="ubuntu debian"', 'sudo apt-get install g++'],
  ['NAME="Not debian"\nID="rocky"\nID_LIKE="rhel centos fedora"', 'sudo dnf install gcc-c++'],
  ['ID="opensuse-leap"', 'sudo zypper install gcc-c++'],
  ['ID=manjaro\nID_LIKE=arch', 'sudo pacman -S gcc'],
  ['ID=alpine', 'sudo apk add g++ linux-headers'],
  ['ID=nixos', 'install g++ and put it on PATH'],
])('%j is told to %s', ([osRelease, command], context) => {
  needs(context, 'linux');
  expect(installCommand('g++', osRelease)).toBe(command);
});

test.for([
  ['docker', {}, /^start the container with docker run .*seccomp=unconfined.*systempaths=unconfined/],
  [undefined, { 'kernel.apparmor_restrict_unprivileged_userns': '1' }, /^(?!.*sysctl).*\/usr\/bin\/bwrap .*userns,/],
  [undefined, { 'kernel.apparmor_restrict_unprivileged_userns': '0', 'user.max_user_namespaces': '0' }, /max_user/],
  [undefined, { 'kernel.unprivileged_userns_clone': '0' }, /unprivileged_userns_clone=1/],
])('the sandbox advice fits container %s with settings %j', ([container, settings, advice]) => {
  expect(adviceFor({ bwrap: '/usr/bin/bwrap', container, setting: (name) => settings[name] ?? '' })).toMatch(advice);
});
