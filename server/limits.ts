/** What the server and the command line refuse to go beyond. docs/server.md lists them. */
export const LIMITS = {
  fileMegabytes: 5,
  fileDepth: 32,
  fileAliases: 1000,
  /** With aliases expanded; more than a file of the largest size can spell out. */
  fileValues: 3_000_000,
  workbookMegabytes: 50,
  sheetRows: 50_000,
  commandsPerSecond: 20,
  bodyKilobytes: 16,
  /** A request with a scenario and its layout. */
  documentsMegabytes: 12,
  trialSeconds: 30,
  signInsPerQuarterHour: 10,
  classSize: 500,
  socketMessageBytes: 1_000_000,
  /** For each address, which a whole classroom may share. */
  requestsPerMinute: 3000,
  creationsPerMinute: 300,
  defaultOpenExercises: 200,
} as const;

export const MAX_SEED = 2 ** 32 - 1;
