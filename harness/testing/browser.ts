import { type Browser, chromium } from 'playwright-core';
import { findTool } from '../execution/find-tool.ts';

/** Starts the `chromium` on the PATH, with its own traffic to the network turned off. */
export function launchChromium(): Promise<Browser> {
  return chromium.launch({
    executablePath: findTool('chromium'),
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
    ],
  });
}
