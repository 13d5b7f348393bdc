package shop;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

/** Starts a web server, prints its peak resident memory as Linux reports it, and stops. */
@SpringBootApplication
public class Application {
  public static void main(String[] args) throws IOException {
    SpringApplication.run(Application.class, "--server.address=127.0.0.1", "--server.port=0");
    Files.readAllLines(Path.of("/proc/self/status")).stream()
        .filter(line -> line.startsWith("VmHWM"))
        .forEach(System.out::println);
    Runtime.getRuntime().halt(0);
  }
}
