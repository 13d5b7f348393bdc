package io.lazylog.weaver.aspectj;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.lazylog.runtime.access.PrivateAccess;
import io.lazylog.runtime.flow.FlowHooks;
import io.lazylog.runtime.support.Console;
import io.lazylog.weaver.classfile.ClassSource;
import io.lazylog.weaver.scope.AgentJar;
import io.lazylog.weaver.scope.AspectJ;
import io.lazylog.weaver.scope.ClassFilter;
import io.lazylog.weaver.scope.TraceScope;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.aspectj.bridge.Version;
import org.aspectj.weaver.loadtime.definition.Definition;
import org.aspectj.weaver.loadtime.definition.DocumentParser;
import org.aspectj.weaver.tools.TraceFactory;

/** The entrance to the loader that holds the agent's AspectJ. */
public final class PrivateAspectJ extends AspectJ {
  private static final String BUILT_IN = "META-INF/lazylog/aop.xml";
  private static final String TRACING_OPTIONS =
      "-Xlint:ignore -Xset:bcelRepositoryCaching=false,weaveJavaxPackages=true,targetRuntime1_6_10=true";

  public PrivateAspectJ() {
    FlowHooks.use(new AspectAdvice());
    configure();
  }

  private static void configure() {
    try {
      // AspectJ stamps classes with its build time, and parsing that loads all the JDK's time
      // zones.
      PrivateAccess.open(Version.class.getDeclaredField("time")).setLong(null, Version.NOTIME);
      // The public way is a system property, which the program's own AspectJ would read too.
      PrivateAccess.open(TraceFactory.class.getDeclaredField("instance"))
          .set(null, new VerboseOnlyTraceFactory());
    } catch (ReflectiveOperationException otherVersion) {
      Console.explain("AspectJ runs with its own defaults: " + otherVersion);
    }
  }

  @Override
  public ClassFilter filterFor(String pointcut) {
    return PointcutFilters.of(pointcut);
  }

  @Override
  public Weaver tracingWeaver(Collection<TraceScope> scopes, ClassSource source)
      throws IOException {
    Definition definition = new Definition();
    definition.appendWeaverOptions(TRACING_OPTIONS);
    definition.getAspectClassNames().addAll(builtInAspects());
    List<String> order = new ArrayList<>(definition.getAspectClassNames());
    for (TraceScope scope : scopes) {
      Definition.ConcreteAspect aspect =
          new Definition.ConcreteAspect(scope.aspectName, scope.parentAspect);
      for (Map.Entry<String, String> pointcut : scope.pointcuts.entrySet()) {
        aspect.pointcuts.add(new Definition.Pointcut(pointcut.getKey(), pointcut.getValue()));
      }
      definition.getConcreteAspects().add(aspect);
      order.add(scope.aspectName);
    }
    if (!scopes.isEmpty()) {
      // Aspects that inherit the same advice have no order of their own, and the weaver needs one.
      definition
          .getConcreteAspects()
          .add(new Definition.ConcreteAspect("TracingOrder", null, String.join(", ", order), null));
    }
    return WeaverAdaptor.forSkeletons(definition, new ClassFileView(source));
  }

  @Override
  public Weaver foreignWeaver(List<String> files, ClassLoader loader) throws IOException {
    List<Definition> definitions = new ArrayList<>();
    for (String xml : files) {
      try {
        definitions.add(DocumentParser.parse(urlOf(xml)));
      } catch (Exception e) {
        throw new Refusal(e.toString());
      }
    }
    return WeaverAdaptor.forForeignAspects(definitions, loader);
  }

  /** Read as text, so that {@code @Traced} needs no XML parser. */
  private static List<String> builtInAspects() throws IOException {
    List<String> names = new ArrayList<>();
    Matcher aspect =
        Pattern.compile("<aspect name=\"(.*?)\"")
            .matcher(new String(requireNonNull(AgentJar.read(BUILT_IN)), UTF_8));
    while (aspect.find()) {
      names.add(aspect.group(1));
    }
    return names;
  }

  /** AspectJ's parser reads only from URLs. */
  @SuppressWarnings("deprecation") // The replacement for this constructor needs Java 20.
  private static URL urlOf(String xml) throws MalformedURLException {
    URLStreamHandler handler =
        new URLStreamHandler() {
          @Override
          protected URLConnection openConnection(URL url) {
            return new URLConnection(url) {
              @Override
              public void connect() {}

              @Override
              public InputStream getInputStream() {
                return new ByteArrayInputStream(xml.getBytes(UTF_8));
              }
            };
          }
        };
    return new URL("memory", "", -1, "aop.xml", handler);
  }
}
