package org.roomplan.cli.backup;

/**
 * A backup is a gzipped script that {@code psql} could run. It makes the tables as they were, whatever the version that
 * reads it, and the services then migrate them as at any start. Every later version must go on reading this format.
 */
final class BackupFormat {
    static final int NUMBER = 1;

    /** The first three lines begin with these. The token is in Base64. */
    static final String TITLE = "-- RoomPlan backup, format ";

    static final String MADE_AT = "-- Made at ";
    static final String ADMIN_TOKEN = "-- Admin token: ";

    /** A table's rows follow the line that has its name between these two. */
    static final String COPY = "COPY ";

    static final String FROM_INPUT = " FROM stdin;";
    static final String END_OF_ROWS = "\\.";
    static final String LAST_LINE = "-- End of the backup";

    private BackupFormat() {}
}
