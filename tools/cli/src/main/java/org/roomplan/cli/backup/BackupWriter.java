package org.roomplan.cli.backup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.postgresql.PGConnection;
import org.roomplan.cli.stack.DatabaseLogin;

/** Writes both services' schemas as of one instant. It does the job of pg_dump, which the embedded PostgreSQL lacks. */
public final class BackupWriter {
    private static final String SETTINGS = """
            set client_encoding = 'UTF8';
            set standard_conforming_strings = on;
            set check_function_bodies = off;
            set search_path = pg_catalog;
            """;

    private BackupWriter() {}

    private record Step(String part, String text) {}

    /** Leaves the stream open. */
    public static void write(DatabaseLogin login, String adminToken, OutputStream file) throws IOException {
        GZIPOutputStream packed = new GZIPOutputStream(file, 1 << 16);
        OutputStream out = new BufferedOutputStream(packed, 1 << 16);
        try (Connection database = DriverManager.getConnection(login.jdbcUrl(), login.user(), login.password())) {
            database.setAutoCommit(false);
            database.setReadOnly(true);
            database.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
            List<Step> steps = steps(database);
            line(out, BackupFormat.TITLE + BackupFormat.NUMBER);
            line(out, BackupFormat.MADE_AT + Instant.now().truncatedTo(ChronoUnit.SECONDS));
            line(out, BackupFormat.ADMIN_TOKEN + Base64.getEncoder().encodeToString(adminToken.getBytes(UTF_8)));
            line(out, SETTINGS);
            for (Step step : steps) {
                switch (step.part()) {
                    case "statement" -> line(out, step.text() + ";");
                    case "rows" -> copyRows(database, step.text(), out);
                    default ->
                        throw new BackupFailure("No backup was made: the database has a " + step.text()
                                + ", a kind of object that this command cannot save. Drop it, or use pg_dump.");
                }
            }
        } catch (SQLException e) {
            throw new BackupFailure("No backup was made, as the database could not be read", e);
        }
        line(out, script("without-kafka.sql"));
        line(out, "analyze;");
        line(out, BackupFormat.LAST_LINE);
        out.flush();
        packed.finish();
    }

    private static List<Step> steps(Connection database) throws SQLException, IOException {
        List<Step> steps = new ArrayList<>();
        try (Statement statement = database.createStatement()) {
            // With this search path, PostgreSQL writes every name with its schema.
            statement.execute(SETTINGS);
            try (ResultSet rows = statement.executeQuery(script("structure.sql"))) {
                while (rows.next()) {
                    steps.add(new Step(rows.getString("part"), rows.getString("text")));
                }
            }
        }
        return steps;
    }

    private static void copyRows(Connection database, String table, OutputStream out) throws SQLException, IOException {
        line(out, BackupFormat.COPY + table + BackupFormat.FROM_INPUT);
        database.unwrap(PGConnection.class).getCopyAPI().copyOut("copy " + table + " to stdout", out);
        line(out, BackupFormat.END_OF_ROWS);
    }

    private static void line(OutputStream out, String text) throws IOException {
        out.write((text + "\n").getBytes(UTF_8));
    }

    private static String script(String name) throws IOException {
        try (InputStream script = requireNonNull(BackupWriter.class.getResourceAsStream(name))) {
            return new String(script.readAllBytes(), UTF_8);
        }
    }
}
