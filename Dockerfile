# One service's image: docker build --build-arg SERVICE=plan-service .
# The first stage builds all three, so their images share it.
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY . .
RUN mvn --batch-mode --no-transfer-progress -Dquick -Dmaven.test.skip=true \
    --projects intake-service,plan-service,solver-service --also-make package

# This variant has curl, which the health checks use.
FROM eclipse-temurin:17-jre-noble
RUN useradd --uid 10001 --user-group --create-home roomplan
ARG SERVICE
COPY --from=build --chown=10001 /source/${SERVICE}/target/quarkus-app/ /app/
USER 10001
WORKDIR /app
ENTRYPOINT ["java", "-XX:+ExitOnOutOfMemoryError", "-jar", "/app/quarkus-run.jar"]
