package io.lazylog.weaver.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.lazylog.runtime.link.Location;
import io.lazylog.weaver.ClassPlan;
import io.lazylog.weaver.Planner;
import io.lazylog.weaver.Rewriter;
import io.lazylog.weaver.RewrittenClass;
import io.lazylog.weaver.classfile.ClassSource;
import io.lazylog.weaver.classfile.ConstantPool;
import io.lazylog.weaver.classfile.loaded.LoaderSource;
import io.lazylog.weaver.link.LinksLocator;
import io.lazylog.weaver.options.Options;
import io.lazylog.weaver.plan.Statement;
import io.lazylog.weaver.plan.Verdict;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.StringWriter;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** One source file, compiled in memory against the tests' class path. */
public record CompiledSource(Map<String, byte[]> classes) implements ClassSource {
  private static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();

  /** Shared, because opening the class path takes longer than compiling. */
  private static final StandardJavaFileManager CLASS_PATH =
      JAVAC.getStandardFileManager(null, null, UTF_8);

  public static synchronized CompiledSource of(String source, List<String> javacOptions) {
    Map<String, byte[]> classes = new TreeMap<>();
    JavaFileManager output =
        new ForwardingJavaFileManager<>(CLASS_PATH) {
          @Override
          public JavaFileObject getJavaFileForOutput(
              Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
            return classFile(name.replace('.', '/'), classes);
          }
        };
    JavaFileObject input =
        new SimpleJavaFileObject(URI.create("memory:///Cases.java"), JavaFileObject.Kind.SOURCE) {
          @Override
          public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return source;
          }
        };
    List<String> options = new ArrayList<>(javacOptions);
    options.add("-proc:none");
    StringWriter messages = new StringWriter();
    boolean compiled = JAVAC.getTask(messages, output, null, options, null, List.of(input)).call();
    assertThat(compiled).as(messages.toString()).isTrue();
    return new CompiledSource(classes);
  }

  @Override
  public byte[] read(String name) {
    return classes.containsKey(name)
        ? classes.get(name)
        : new LoaderSource(getClass().getClassLoader()).read(name);
  }

  /** The verdicts as {@code scan} gives them. Fails if the JVM rejects a rewritten class. */
  public List<Statement> judge(List<String> agentOptions) throws Exception {
    Planner planner = new Planner(Options.of(agentOptions), this, List.of());
    Rewriter rewriter = new Rewriter(planner, new LinksLocator(null));
    List<Statement> statements = new ArrayList<>();
    Map<String, byte[]> rewritten = new TreeMap<>();
    classes.forEach(
        (name, bytes) -> {
          ClassPlan plan = planner.analyseInFull(new ConstantPool(bytes));
          if (plan != null) {
            RewrittenClass outcome = rewriter.apply(planner.review(plan));
            statements.addAll(outcome.plan.statements);
            if (outcome.bytes != null) {
              rewritten.put(name, outcome.bytes);
            }
          }
        });
    assertThat(rewritten.keySet())
        .as("the rewritten classes")
        .hasSameElementsAs(
            statements.stream()
                .filter(statement -> statement.verdict == Verdict.DEFERRED)
                .map(statement -> statement.location.className.replace('.', '/'))
                .toList());
    verify(rewritten);
    return statements;
  }

  /** Fails if the JVM rejects one of these classes. */
  public void verify(Map<String, byte[]> rewritten) throws ClassNotFoundException {
    ClassLoader loader =
        new ClassLoader(getClass().getClassLoader()) {
          @Override
          protected Class<?> findClass(String name) throws ClassNotFoundException {
            String path = name.replace('.', '/');
            byte[] bytes = rewritten.getOrDefault(path, classes.get(path));
            return bytes == null
                ? super.findClass(name)
                : defineClass(name, bytes, 0, bytes.length);
          }
        };
    for (String name : rewritten.keySet()) {
      // Asking for its methods makes HotSpot link a class, and so verify it.
      assertThat(loader.loadClass(name.replace('/', '.')).getDeclaredMethods()).isNotNull();
    }
  }

  private static JavaFileObject classFile(String name, Map<String, byte[]> classes) {
    return new SimpleJavaFileObject(
        URI.create("memory:///" + name + ".class"), JavaFileObject.Kind.CLASS) {
      @Override
      public OutputStream openOutputStream() {
        return new ByteArrayOutputStream() {
          @Override
          public void close() {
            classes.put(name, toByteArray());
          }
        };
      }
    };
  }
}
