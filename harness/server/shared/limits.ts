/** What one client may ask of the server. docs/server.md states each. */
export const LIMITS = {
  uploadMiB: 10,
  paperMiB: 20,
  rosterMiB: 1,
  rosterStudents: 5000,
  pdfSeconds: 15,
  pdfMiB: 400,
  /** Each is held in memory until it is stored. */
  uploadsInFlightPerTeam: 12,
  jsonKiB: 64,
  wrongTokensPerMinute: 10,
  headerSeconds: 10,
  silenceSeconds: 30,
  requestSeconds: 180,
  connections: 4000,
} as const;
