package org.roomplan.cli.stack;

/** Where the services find Kafka and PostgreSQL. */
public record Backends(String kafkaServers, String jdbcUrl, String user, String password) {
    /** Leaves out the password. */
    @Override
    public String toString() {
        return kafkaServers + " and " + jdbcUrl;
    }
}
