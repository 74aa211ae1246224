package org.roomplan.plan.storage;

import org.jdbi.v3.core.Handle;
import org.roomplan.contracts.snapshot.Snapshot;
import org.roomplan.service.json.StoredJson;

/** The snapshots that runs and plans are about, each stored once. */
public record SnapshotTable(Handle sql) {
    public void add(String hash, Snapshot snapshot) {
        sql.execute(
                "insert into snapshot (hash, content) values (?, ?) on conflict do nothing",
                hash,
                StoredJson.write(snapshot));
    }

    public Snapshot get(String hash) {
        return StoredJson.read(
                sql.select("select content from snapshot where hash = ?", hash)
                        .mapTo(byte[].class)
                        .one(),
                Snapshot.class);
    }
}
