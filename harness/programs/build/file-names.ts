/** Characters that Windows forbids, a dot or space that it would drop, and the start of a device's name. */
const UNFIT_FOR_WINDOWS = /[<>:"|?*\\\p{Cc}]|[. ](?=\/|$)|(?<=^|\/)(?=(?:con|prn|aux|nul|com\d|lpt\d)(?:[./]|$))./giu;

/** The path under which this system can hold a program's file: on Windows `why?.cpp` is `why%3F.cpp`. */
export function writablePath(path: string, platform: NodeJS.Platform = process.platform): string {
  if (platform !== 'win32') return path;
  return path.replace(UNFIT_FOR_WINDOWS, (unfit) => `%${Buffer.from(unfit).toString('hex').toUpperCase()}`);
}
