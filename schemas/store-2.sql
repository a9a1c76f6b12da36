-- Version 2 of the exception store: an entry may be for the broadcast variant, and may be kept to
-- its one form; a review has its author and reading. SQLite cannot change a CHECK, so the table of
-- entries is copied.

CREATE TABLE new_entries (
  -- Repaired NFC.
  word TEXT NOT NULL CHECK (word <> ''),
  kind TEXT NOT NULL CHECK (
    kind = 'alias' OR kind = 'bindu' OR kind = 'compound' OR kind = 'output-to-output'
    OR kind = 'pos-stress' OR kind = 'pronunciation'),
  -- Empty for any part of speech.
  pos TEXT NOT NULL DEFAULT '' CHECK (pos NOT GLOB '*[^A-Z]*'),
  variant TEXT NOT NULL DEFAULT 'formal' CHECK (
    variant = 'formal' OR variant = 'informal' OR variant = 'frozen' OR variant = 'broadcast'),
  -- 'off' switches off the built-in entry with the same key.
  value TEXT NOT NULL CHECK (value <> ''),
  prefer INTEGER NOT NULL DEFAULT 0 CHECK (prefer IN (0, 1)),
  note TEXT NOT NULL DEFAULT '',
  -- 1 if it does not serve the word's inflections.
  exact INTEGER NOT NULL DEFAULT 0 CHECK (exact IN (0, 1)),
  CHECK (kind = 'pronunciation' OR (variant = 'formal' AND prefer = 0)),
  PRIMARY KEY (word, kind, pos, variant)
) STRICT, WITHOUT ROWID;

INSERT INTO new_entries (word, kind, pos, variant, value, prefer, note)
  SELECT word, kind, pos, variant, value, prefer, note FROM entries;
DROP TABLE entries;
ALTER TABLE new_entries RENAME TO entries;

ALTER TABLE edits ADD COLUMN old_exact INTEGER NOT NULL DEFAULT 0;
ALTER TABLE edits ADD COLUMN new_exact INTEGER NOT NULL DEFAULT 0;

ALTER TABLE reviews ADD COLUMN author TEXT NOT NULL DEFAULT '';
-- The IPA that was accepted. Empty stands for any.
ALTER TABLE reviews ADD COLUMN reading TEXT NOT NULL DEFAULT '';

PRAGMA user_version = 2;
