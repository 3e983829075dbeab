FROM maven:3.9-eclipse-temurin-25 AS build
WORKDIR /source
COPY . .
RUN --mount=type=cache,target=/root/.m2 \
    mvn --batch-mode --quiet -Dmaven.test.skip=true --projects launcher --also-make package

FROM eclipse-temurin:25-jre
# curl is for the health check, and Nanum for Korean in reports.
RUN apt-get update \
    && apt-get install -y --no-install-recommends curl fonts-nanum \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --system --create-home --home-dir /var/lib/farfield farfield \
    && install --directory --owner farfield --mode 700 /var/lib/farfield/backups
COPY --from=build /source/launcher/target/farfield.jar /opt/farfield.jar
USER farfield
WORKDIR /var/lib/farfield
EXPOSE 8080
HEALTHCHECK --interval=15s --timeout=10s --start-period=120s \
    CMD ["curl", "--fail", "--silent", "http://127.0.0.1:8080/health"]
ENTRYPOINT ["java", "-XX:+UseSerialGC", "-jar", "/opt/farfield.jar"]
CMD ["serve", "--host", "0.0.0.0", "--verbose"]
