package tracing;

import io.lazylog.Traced;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.Serializable;
import java.util.List;

/** Writes or reads objects that have no declared serialVersionUID, and lists their members. */
public final class Stored {
  @Traced
  static class Plain implements Serializable {
    int value = 1;

    int value() {
      return value;
    }
  }

  @Traced
  static class WithInitialiser extends Plain {
    static final Object CREATED = new Object();

    Object created() {
      return CREATED;
    }
  }

  @Traced
  record Pair(int left, Colour right) implements Serializable {}

  @Traced
  enum Colour {
    RED
  }

  private Stored() {}

  public static void main(String[] args) throws Exception {
    List<Object> objects =
        List.of(new Plain(), new WithInitialiser(), new Pair(1, Colour.RED), Colour.RED);
    if (args[0].equals("write")) {
      try (ObjectOutputStream out = new ObjectOutputStream(new FileOutputStream(args[1]))) {
        out.writeObject(objects);
      }
    }
    try (ObjectInputStream in = new ObjectInputStream(new FileInputStream(args[1]))) {
      for (Object read : (List<?>) in.readObject()) {
        Class<?> type = read.getClass();
        System.out.println(
            "read "
                + type
                + " "
                + ObjectStreamClass.lookup(type).getSerialVersionUID()
                + " "
                + type.getDeclaredFields().length
                + " "
                + type.getDeclaredMethods().length);
      }
    }
    ((Plain) objects.get(0)).value();
  }
}
