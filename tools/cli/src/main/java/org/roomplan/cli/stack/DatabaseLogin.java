package org.roomplan.cli.stack;

/** How to reach a PostgreSQL database. */
public record DatabaseLogin(String jdbcUrl, String user, String password) {
    /** Leaves out the password. */
    @Override
    public String toString() {
        return jdbcUrl;
    }
}
