/**
 * Each entry takes a project from its index to the next `user_version`. Released entries never change: a project saved
 * by any release must open in every later one.
 */
export const MIGRATIONS = [
  `CREATE TABLE scenarios (
     id INTEGER PRIMARY KEY AUTOINCREMENT,
     document TEXT NOT NULL,
     deleted INTEGER NOT NULL DEFAULT 0
   ) STRICT;

   CREATE TABLE traces (
     id INTEGER PRIMARY KEY AUTOINCREMENT,
     name TEXT NOT NULL UNIQUE,
     series_id TEXT NOT NULL UNIQUE,
     count INTEGER NOT NULL,
     slot_seconds REAL NOT NULL,
     mean_bps REAL NOT NULL,
     warnings TEXT NOT NULL,
     deleted INTEGER NOT NULL DEFAULT 0
   ) STRICT;

   -- Apart from traces, so that listing them never reads a series. Arrays are little-endian doubles.
   CREATE TABLE series (
     id TEXT PRIMARY KEY REFERENCES traces (series_id) ON DELETE CASCADE,
     details TEXT NOT NULL,
     bits BLOB NOT NULL,
     packet_gap_seconds BLOB
   ) STRICT;

   CREATE TABLE studies (
     id INTEGER PRIMARY KEY AUTOINCREMENT,
     scenario_id INTEGER NOT NULL REFERENCES scenarios ON DELETE CASCADE,
     definition TEXT NOT NULL,
     deleted INTEGER NOT NULL DEFAULT 0
   ) STRICT;

   CREATE TABLE runs (
     id INTEGER PRIMARY KEY AUTOINCREMENT,
     scenario_id INTEGER NOT NULL REFERENCES scenarios ON DELETE CASCADE,
     study_id INTEGER REFERENCES studies ON DELETE SET NULL,
     kind TEXT NOT NULL,
     name TEXT NOT NULL,
     notes TEXT NOT NULL DEFAULT '',
     status TEXT NOT NULL,
     error TEXT,
     app_version TEXT NOT NULL,
     created_epoch_ms INTEGER NOT NULL,
     elapsed_seconds REAL,
     deleted INTEGER NOT NULL DEFAULT 0,
     fingerprint TEXT NOT NULL,
     options TEXT NOT NULL,
     document TEXT NOT NULL
   ) STRICT;
   CREATE INDEX runs_by_scenario ON runs (scenario_id);
   CREATE INDEX runs_by_study ON runs (study_id);
   CREATE INDEX runs_by_status ON runs (status);

   CREATE TABLE results (
     run_id INTEGER PRIMARY KEY REFERENCES runs ON DELETE CASCADE,
     settling TEXT NOT NULL,
     result TEXT NOT NULL
   ) STRICT;

   -- A study's result, a row for each point as it finishes.
   CREATE TABLE points (
     run_id INTEGER NOT NULL REFERENCES runs ON DELETE CASCADE,
     place INTEGER NOT NULL,
     point TEXT NOT NULL,
     PRIMARY KEY (run_id, place)
   ) STRICT;`,
];
