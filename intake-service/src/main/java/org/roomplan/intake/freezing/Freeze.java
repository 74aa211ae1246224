package org.roomplan.intake.freezing;

import java.util.UUID;

/** A frozen snapshot's hash, and the run that will plan it. */
public record Freeze(String snapshot, UUID run) {}
