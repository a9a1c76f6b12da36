-- Version 1 of the exception store. A released version's file never changes: store-2.sql would
-- migrate from this one, and a new store is made by running all of them in order.

CREATE TABLE entries (
  -- Repaired NFC.
  word TEXT NOT NULL CHECK (word <> ''),
  kind TEXT NOT NULL CHECK (
    kind = 'alias' OR kind = 'bindu' OR kind = 'compound' OR kind = 'output-to-output'
    OR kind = 'pos-stress' OR kind = 'pronunciation'),
  -- Empty for any part of speech.
  pos TEXT NOT NULL DEFAULT '' CHECK (pos NOT GLOB '*[^A-Z]*'),
  variant TEXT NOT NULL DEFAULT 'formal' CHECK (
    variant = 'formal' OR variant = 'informal' OR variant = 'frozen'),
  -- 'off' switches off the built-in entry with the same key.
  value TEXT NOT NULL CHECK (value <> ''),
  prefer INTEGER NOT NULL DEFAULT 0 CHECK (prefer IN (0, 1)),
  note TEXT NOT NULL DEFAULT '',
  CHECK (kind = 'pronunciation' OR (variant = 'formal' AND prefer = 0)),
  PRIMARY KEY (word, kind, pos, variant)
) STRICT, WITHOUT ROWID;

-- One row for each command that changed the store.
CREATE TABLE changes (
  id INTEGER PRIMARY KEY,
  -- UTC, as 2026-01-31T09:30:00Z.
  made_at TEXT NOT NULL,
  author TEXT NOT NULL,
  action TEXT NOT NULL CHECK (action <> ''),
  note TEXT NOT NULL DEFAULT '',
  undoes INTEGER UNIQUE REFERENCES changes (id)
) STRICT;

-- What a change did to each entry. The old or the new columns are null where there was no entry.
CREATE TABLE edits (
  change_id INTEGER NOT NULL REFERENCES changes (id),
  word TEXT NOT NULL,
  kind TEXT NOT NULL,
  pos TEXT NOT NULL,
  variant TEXT NOT NULL,
  old_value TEXT,
  old_prefer INTEGER,
  old_note TEXT,
  new_value TEXT,
  new_prefer INTEGER,
  new_note TEXT,
  CHECK (old_value IS NOT NULL OR new_value IS NOT NULL),
  PRIMARY KEY (change_id, word, kind, pos, variant)
) STRICT, WITHOUT ROWID;

-- Words that a curator has heard, and accepted as they are or put off until later.
CREATE TABLE reviews (
  word TEXT NOT NULL CHECK (word <> ''),
  pos TEXT NOT NULL DEFAULT '',
  verdict TEXT NOT NULL CHECK (verdict = 'accepted' OR verdict = 'skipped'),
  -- Rises with each review.
  turn INTEGER NOT NULL,
  PRIMARY KEY (word, pos)
) STRICT, WITHOUT ROWID;

-- The bytes "AKSH".
PRAGMA application_id = 1095455560;
PRAGMA user_version = 1;
