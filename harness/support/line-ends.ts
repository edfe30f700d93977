/** A program's output as it wrote it: Windows turns every `\n` into `\r\n`, which `--strict` would blame on the team. */
export function asWritten(output: Buffer, platform: NodeJS.Platform = process.platform): Buffer {
  return platform === 'win32' ? Buffer.from(output.toString('latin1').replaceAll('\r\n', '\n'), 'latin1') : output;
}
