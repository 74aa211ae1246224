package org.roomplan.cli.stack;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A PostgreSQL server that is fit for real data: it syncs to disk, and asks for a password. */
record EmbeddedPostgres(DataFolder folder, int port) implements Program {
    static final String USER = "roomplan";

    static final String DATA = "postgres";
    static final String PASSWORD_FILE = "postgres-password";
    private static final String STATUS_FILE = "postmaster.pid";

    static Path data(DataFolder folder) {
        return folder.path().resolve(DATA);
    }

    /** The port of the server that another process runs on the folder. */
    static int portIn(Path folder) throws IOException {
        List<String> status = Files.readAllLines(folder.resolve(DATA).resolve(STATUS_FILE), ISO_8859_1);
        if (status.size() < 4 || !status.get(3).matches("\\d{1,5}")) {
            throw new IOException("PostgreSQL is still starting");
        }
        return Integer.parseInt(status.get(3));
    }

    String jdbcUrl() {
        return jdbcUrl(port);
    }

    static String jdbcUrl(int port) {
        return "jdbc:postgresql://" + Ports.HOST + ":" + port + "/postgres";
    }

    String password() {
        if (Files.exists(data(folder)) && Files.notExists(folder.path().resolve(PASSWORD_FILE))) {
            throw new StartFailure("The database's password, " + folder.path().resolve(PASSWORD_FILE)
                    + ", is missing. Restore it from a backup.");
        }
        return folder.secret(PASSWORD_FILE);
    }

    @Override
    public ProcessBuilder prepare() throws IOException, InterruptedException {
        Path programs = PostgresBinaries.unpackedIn(folder);
        WholeFolder.createIfAbsent(data(folder), draft -> initialise(programs, draft));
        // The folder is ours and no server runs on it, so this file is stale: it would block the start, or say "ready".
        Files.deleteIfExists(statusFile());
        return command(
                programs.resolve("postgres").toString(),
                "-D",
                data(folder).toString(),
                "--port=" + port,
                "--listen_addresses=" + Ports.HOST,
                "--unix_socket_directories=",
                "--fsync=on",
                "--synchronous_commit=on",
                "--max_connections=200");
    }

    @Override
    public boolean isReady() {
        try {
            return Files.readAllLines(statusFile(), ISO_8859_1).stream()
                    .anyMatch(line -> line.strip().equals("ready"));
        } catch (IOException notWrittenYet) {
            return false;
        }
    }

    /** On TERM it would wait for every client to leave. */
    @Override
    public String stopSignal() {
        return "INT";
    }

    private Path statusFile() {
        return data(folder).resolve(STATUS_FILE);
    }

    private void initialise(Path programs, Path target) throws IOException, InterruptedException {
        Path log = folder.log("postgres");
        ProcessBuilder initdb = command(
                        programs.resolve("initdb").toString(),
                        "--pgdata=" + target,
                        "--username=" + USER,
                        "--pwfile=" + folder.path().resolve(PASSWORD_FILE),
                        "--auth=scram-sha-256",
                        "--locale=C",
                        "--encoding=UTF8",
                        "--no-instructions")
                .directory(folder.processes().toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()));
        if (Tether.start(initdb, "initdb", "TERM").waitFor() != 0) {
            throw new StartFailure("PostgreSQL could not create its database. See " + log);
        }
    }

    private static ProcessBuilder command(String... words) throws InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(NotAsRoot.command(List.of(words)));
        builder.environment().keySet().removeIf(name -> name.startsWith("PG"));
        builder.environment().put("LC_ALL", "C");
        return builder;
    }
}
