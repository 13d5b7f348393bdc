package jpa;

import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.spi.ClassTransformer;
import jakarta.persistence.spi.PersistenceProvider;
import jakarta.persistence.spi.PersistenceUnitInfo;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.ServiceLoader;
import java.util.function.BiConsumer;

/**
 * Deploys the league as a server would, with its entities enhanced or plain as each argument says.
 */
public final class Container extends ClassLoader {
  private final List<ClassTransformer> transformers = new ArrayList<>();

  private Container() {
    super(Container.class.getClassLoader());
  }

  @SuppressWarnings("unchecked")
  public static void main(String[] modes) throws Exception {
    for (String mode : modes) {
      Container loader = new Container();
      Thread.currentThread().setContextClassLoader(loader);
      PersistenceUnitInfo unit =
          (PersistenceUnitInfo)
              Proxy.newProxyInstance(
                  loader,
                  new Class<?>[] {PersistenceUnitInfo.class},
                  (proxy, method, arguments) -> loader.describe(mode, method, arguments));
      EntityManagerFactory factory =
          ServiceLoader.load(PersistenceProvider.class)
              .findFirst()
              .orElseThrow()
              .createContainerEntityManagerFactory(unit, new Properties());
      Object cases = loader.loadClass("jpa.league.Cases").getConstructor().newInstance();
      ((BiConsumer<String, EntityManagerFactory>) cases).accept(mode, factory);
      factory.close();
    }
  }

  public static String url(String mode) {
    return "jdbc:h2:mem:" + mode + ";DB_CLOSE_DELAY=-1;QUERY_STATISTICS=TRUE";
  }

  private Object describe(String mode, Method method, Object[] arguments) {
    return switch (method.getName()) {
      case "getPersistenceUnitName", "toString" -> mode;
      case "hashCode" -> mode.hashCode();
      case "getPersistenceXMLSchemaVersion" -> "3.0";
      case "getPersistenceUnitRootUrl" ->
          Container.class.getProtectionDomain().getCodeSource().getLocation();
      case "getManagedClassNames" ->
          List.of("jpa.league.Team", "jpa.league.Player", "jpa.league.Report");
      case "excludeUnlistedClasses" -> true;
      case "getTransactionType" -> constant(method, "RESOURCE_LOCAL");
      case "getSharedCacheMode", "getValidationMode" -> constant(method, "NONE");
      case "getProperties" -> properties(mode);
      case "getClassLoader" -> this;
      case "getNewTempClassLoader" -> new Container();
      case "addTransformer" ->
          mode.equals("enhanced") && transformers.add((ClassTransformer) arguments[0]);
      default -> method.getReturnType() == List.class ? List.of() : null;
    };
  }

  private static Object constant(Method method, String name) {
    return List.of(method.getReturnType().getEnumConstants()).stream()
        .filter(constant -> constant.toString().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static Properties properties(String mode) {
    String enhanced = String.valueOf(mode.equals("enhanced"));
    Properties properties = new Properties();
    properties.putAll(
        Map.of(
            "jakarta.persistence.jdbc.driver", "org.h2.Driver",
            "jakarta.persistence.jdbc.url", url(mode),
            "hibernate.hbm2ddl.auto", "create",
            "hibernate.enhancer.enableLazyInitialization", enhanced,
            "eclipselink.ddl-generation", "create-tables",
            "eclipselink.logging.level", "OFF",
            "eclipselink.weaving", enhanced,
            "openjpa.jdbc.SynchronizeMappings", "buildSchema",
            "openjpa.DynamicEnhancementAgent", "false",
            "openjpa.ProxyManager", "default(DelayCollectionLoading=true)"));
    return properties;
  }

  @Override
  protected synchronized Class<?> loadClass(String name, boolean resolve)
      throws ClassNotFoundException {
    Class<?> loaded = findLoadedClass(name);
    if (loaded != null || !name.startsWith("jpa.league.")) {
      return loaded != null ? loaded : super.loadClass(name, resolve);
    }
    String path = name.replace('.', '/');
    try (InputStream in = getResourceAsStream(path + ".class")) {
      byte[] bytes = in.readAllBytes();
      for (ClassTransformer transformer : transformers) {
        byte[] changed = transformer.transform(this, path, null, null, bytes);
        bytes = changed == null ? bytes : changed;
      }
      return defineClass(name, bytes, 0, bytes.length);
    } catch (Exception failure) {
      throw new ClassNotFoundException(name, failure);
    }
  }
}
