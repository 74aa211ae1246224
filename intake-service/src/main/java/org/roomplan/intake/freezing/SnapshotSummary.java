package org.roomplan.intake.freezing;

import java.time.Instant;

/** A snapshot, and when and at which revision the semester first had this content frozen. */
public record SnapshotSummary(String hash, long revision, Instant frozenAt, int courseDates) {}
