package org.sparksda.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** SeaweedFS on loopback, with one bucket and dummy keys. Its {@code weed} must be on the PATH. */
final class S3Server implements AutoCloseable {
  static final String KEY = "dummy-key";
  static final String SECRET = "dummy-secret";
  static final String BUCKET = "s3a://studies/";

  private static final String IDENTITIES =
      """
      {"identities": [{"name": "tests", "actions": ["Admin", "Read", "Write", "List"],
        "credentials": [{"accessKey": "dummy-key", "secretKey": "dummy-secret"}]}]}
      """;

  private final HttpClient http = HttpClient.newHttpClient();
  private final Map<String, Integer> ports = freePorts();
  private final Run server;

  S3Server(Path state) throws Exception {
    Files.writeString(Files.createDirectories(state).resolve("s3.json"), IDENTITIES);
    Command command =
        Command.in(state, "weed", "server", "-dir=" + state)
            .line("-ip=127.0.0.1 -ip.bind=127.0.0.1 -master.telemetry=false -filer -s3")
            .line(
                "-s3.port.iceberg=0 -s3.config=s3.json -master.volumeSizeLimitMB=64 -volume.max=50");
    ports.forEach((name, port) -> command.with("-" + name + "=" + port));
    server = command.start();
    server.awaitLog("Start Seaweed S3 API Server");
  }

  ProcessHandle handle() {
    return server.handle();
  }

  /** Spark's options. With a region and one provider, the client asks no other address. */
  List<String> options(String provider) {
    List<String> options = new ArrayList<>();
    for (String setting :
        List.of(
            "endpoint=http://127.0.0.1:" + ports.get("s3.port"),
            "endpoint.region=us-east-1",
            "path.style.access=true",
            "aws.credentials.provider=" + provider)) {
      options.addAll(List.of("--conf", "spark.hadoop.fs.s3a." + setting));
    }
    return options;
  }

  /** Returns the file's URI. */
  String upload(Path file) throws Exception {
    String name = file.getFileName().toString();
    send(request(name).PUT(HttpRequest.BodyPublishers.ofFile(file)));
    return BUCKET + name;
  }

  String download(String name) throws Exception {
    return send(request(name));
  }

  @Override
  public void close() {
    server.close();
  }

  /** The server's own file interface needs no signature. */
  private HttpRequest.Builder request(String name) {
    return HttpRequest.newBuilder(
        URI.create("http://127.0.0.1:" + ports.get("filer.port") + "/buckets/studies/" + name));
  }

  private String send(HttpRequest.Builder request) throws Exception {
    HttpResponse<String> response =
        http.send(request.build(), HttpResponse.BodyHandlers.ofString());
    assertThat(response.statusCode()).as(response.body()).isBetween(200, 299);
    return response.body();
  }

  private static Map<String, Integer> freePorts() throws IOException {
    Map<String, Integer> ports = new HashMap<>();
    List<ServerSocket> held = new ArrayList<>();
    for (String service : List.of("master", "volume", "filer", "s3")) {
      for (String name : List.of(service + ".port", service + ".port.grpc")) {
        ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        held.add(socket);
        ports.put(name, socket.getLocalPort());
      }
    }
    for (ServerSocket socket : held) {
      socket.close();
    }
    return ports;
  }
}
