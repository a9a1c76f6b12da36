-- A store of version 1, as its first release wrote it. This file never changes.
PRAGMA foreign_keys=OFF;
BEGIN TRANSACTION;
CREATE TABLE entries (
  word TEXT NOT NULL CHECK (word <> ''),
  kind TEXT NOT NULL CHECK (
    kind = 'alias' OR kind = 'bindu' OR kind = 'compound' OR kind = 'output-to-output'
    OR kind = 'pos-stress' OR kind = 'pronunciation'),
  pos TEXT NOT NULL DEFAULT '' CHECK (pos NOT GLOB '*[^A-Z]*'),
  variant TEXT NOT NULL DEFAULT 'formal' CHECK (
    variant = 'formal' OR variant = 'informal' OR variant = 'frozen'),
  value TEXT NOT NULL CHECK (value <> ''),
  prefer INTEGER NOT NULL DEFAULT 0 CHECK (prefer IN (0, 1)),
  note TEXT NOT NULL DEFAULT '',
  CHECK (kind = 'pronunciation' OR (variant = 'formal' AND prefer = 0)),
  PRIMARY KEY (word, kind, pos, variant)
) STRICT, WITHOUT ROWID;
INSERT INTO entries VALUES('कमला','pronunciation','','formal','कम=ला',0,'');
INSERT INTO entries VALUES('कसरती','output-to-output','','formal','कसरत+ई',0,'');
INSERT INTO entries VALUES('डॉ.','alias','','formal','डॉक्टर',0,'');
INSERT INTO entries VALUES('दिखा','pos-stress','IMP','formal','final',0,'');
INSERT INTO entries VALUES('पाण्डेय','pronunciation','','informal','पांडे',1,'usual form');
INSERT INTO entries VALUES('यह','pronunciation','','informal','off',0,'');
INSERT INTO entries VALUES('लोकसभा','compound','','formal','लोक+सभा',0,'');
INSERT INTO entries VALUES('सिंचाई','bindu','','formal','vowel',0,'');
CREATE TABLE changes (
  id INTEGER PRIMARY KEY,
  made_at TEXT NOT NULL,
  author TEXT NOT NULL,
  action TEXT NOT NULL CHECK (action <> ''),
  note TEXT NOT NULL DEFAULT '',
  undoes INTEGER UNIQUE REFERENCES changes (id)
) STRICT;
INSERT INTO changes VALUES(1,'2026-12-20T01:42:27Z','curator','add','',NULL);
INSERT INTO changes VALUES(2,'2026-12-20T01:42:27Z','curator','add','',NULL);
INSERT INTO changes VALUES(3,'2026-12-20T01:42:27Z','curator','add','',NULL);
INSERT INTO changes VALUES(4,'2026-12-20T01:42:27Z','curator','add','',NULL);
INSERT INTO changes VALUES(5,'2026-12-20T01:42:28Z','curator','add','usual form',NULL);
INSERT INTO changes VALUES(6,'2026-12-20T01:42:28Z','curator','import','from "-"',NULL);
INSERT INTO changes VALUES(7,'2026-12-20T01:42:28Z','curator','remove','',NULL);
INSERT INTO changes VALUES(8,'2026-12-20T01:42:28Z','curator','add','',NULL);
INSERT INTO changes VALUES(9,'2026-12-20T01:42:28Z','curator','undo','',8);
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
INSERT INTO edits VALUES(1,'लोकसभा','compound','','formal',NULL,NULL,NULL,'लोक+सभा',0,'');
INSERT INTO edits VALUES(2,'कसरती','output-to-output','','formal',NULL,NULL,NULL,'कसरत+ई',0,'');
INSERT INTO edits VALUES(3,'सिंचाई','bindu','','formal',NULL,NULL,NULL,'vowel',0,'');
INSERT INTO edits VALUES(4,'दिखा','pos-stress','IMP','formal',NULL,NULL,NULL,'final',0,'');
INSERT INTO edits VALUES(5,'पाण्डेय','pronunciation','','informal',NULL,NULL,NULL,'पांडे',1,'usual form');
INSERT INTO edits VALUES(6,'कमला','pronunciation','','formal',NULL,NULL,NULL,'कम=ला',0,'');
INSERT INTO edits VALUES(6,'डॉ.','alias','','formal',NULL,NULL,NULL,'डॉक्टर',0,'');
INSERT INTO edits VALUES(7,'यह','pronunciation','','informal',NULL,NULL,NULL,'off',0,'');
INSERT INTO edits VALUES(8,'x','alias','','formal',NULL,NULL,NULL,'एक',0,'');
INSERT INTO edits VALUES(9,'x','alias','','formal','एक',0,'',NULL,NULL,NULL);
CREATE TABLE reviews (
  word TEXT NOT NULL CHECK (word <> ''),
  pos TEXT NOT NULL DEFAULT '',
  verdict TEXT NOT NULL CHECK (verdict = 'accepted' OR verdict = 'skipped'),
  -- Rises with each review.
  turn INTEGER NOT NULL,
  PRIMARY KEY (word, pos)
) STRICT, WITHOUT ROWID;
INSERT INTO reviews VALUES('घर','','accepted',1);
COMMIT;
PRAGMA application_id = 1095455560;
PRAGMA user_version = 1;
