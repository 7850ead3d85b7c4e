-- A page of a rare type of call, or of unseen ones, must not cost a scan of the log.
-- An administrator may have built these beforehand, beside running nodes.
CREATE INDEX IF NOT EXISTS calls_by_type ON calls (type, id);
CREATE INDEX IF NOT EXISTS calls_by_account_and_type ON calls (account_id, type, id);
CREATE INDEX IF NOT EXISTS calls_unseen_by_time ON calls (id) WHERE seen = 0;
