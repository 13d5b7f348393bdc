package transform;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.logging.log4j.weaver.LocationCacheGenerator;
import org.apache.logging.log4j.weaver.LocationClassConverter;

/** Has log4j-transform's weaver change one class in place. Takes its directory and its file. */
public class Transform {
  public static void main(String[] args) throws Exception {
    Path file = Path.of(args[0], args[1]);
    LocationCacheGenerator cache = new LocationCacheGenerator();
    ByteArrayOutputStream woven = new ByteArrayOutputStream();
    new LocationClassConverter(Transform.class.getClassLoader())
        .convert(new ByteArrayInputStream(Files.readAllBytes(file)), woven, cache);
    Files.write(file, woven.toByteArray());
    for (Map.Entry<String, byte[]> added : cache.generateClasses().entrySet()) {
      Files.write(Path.of(args[0], added.getKey() + ".class"), added.getValue());
    }
  }
}
