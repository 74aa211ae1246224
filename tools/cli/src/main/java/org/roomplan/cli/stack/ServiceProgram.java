package org.roomplan.cli.stack;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Path;
import java.util.Map;

/** One copy of a service, configured through its environment. */
record ServiceProgram(
        Service service, Path jar, int port, Backends backends, Map<String, String> settings, DataFolder folder)
        implements Program {
    @Override
    public ProcessBuilder prepare() {
        ProcessBuilder builder =
                new ProcessBuilder(JavaCommand.of(folder, service.javaOptions(), "-jar", jar.toString()));
        Map<String, String> environment = builder.environment();
        environment.put("QUARKUS_HTTP_HOST", Ports.HOST);
        environment.put("QUARKUS_HTTP_PORT", Integer.toString(port));
        environment.put("KAFKA_BOOTSTRAP_SERVERS", backends.kafkaServers());
        if (service != Service.SOLVER) {
            environment.put("QUARKUS_DATASOURCE_JDBC_URL", backends.jdbcUrl());
            environment.put("QUARKUS_DATASOURCE_USERNAME", backends.user());
            environment.put("QUARKUS_DATASOURCE_PASSWORD", backends.password());
            environment.put("ROOMPLAN_ADMIN_TOKEN", folder.adminToken());
        }
        environment.putAll(settings);
        return builder;
    }

    @Override
    public boolean isReady() {
        try {
            URI readiness = URI.create("http://" + Ports.HOST + ":" + port + "/q/health/ready");
            HttpURLConnection connection = (HttpURLConnection) readiness.toURL().openConnection(Proxy.NO_PROXY);
            connection.setConnectTimeout(1000);
            connection.setReadTimeout(5000);
            try {
                return connection.getResponseCode() == HttpURLConnection.HTTP_OK;
            } finally {
                connection.disconnect();
            }
        } catch (IOException notListeningYet) {
            return false;
        }
    }
}
