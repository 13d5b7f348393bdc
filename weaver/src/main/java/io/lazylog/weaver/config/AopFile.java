package io.lazylog.weaver.config;

import io.lazylog.runtime.options.Spelling;
import io.lazylog.runtime.support.Streams;
import io.lazylog.runtime.support.Text;
import io.lazylog.weaver.classfile.ClassFiles;
import io.lazylog.weaver.pattern.TypePattern;
import io.lazylog.weaver.scope.TraceScope;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** What one {@code aop.xml} says. */
final class AopFile {
  private static final int MAX_BYTES = 1 << 20;
  private static final Pattern AND = Pattern.compile("(?<=[\\s)])AND(?=[\\s(!@])");
  private static final Map<String, List<String>> CHILDREN = new HashMap<>();

  static {
    CHILDREN.put("aspectj", Arrays.asList("aspects", "weaver"));
    CHILDREN.put("weaver", Arrays.asList("include", "exclude", "dump"));
    CHILDREN.put("aspects", Arrays.asList("aspect", "concrete-aspect", "include", "exclude"));
    CHILDREN.put(
        "concrete-aspect",
        Arrays.asList(
            "pointcut",
            "before",
            "after",
            "after-returning",
            "after-throwing",
            "around",
            "declare-annotation"));
  }

  final List<TraceScope> scopes = new ArrayList<>();
  final List<TypePattern> includes = new ArrayList<>();
  final List<TypePattern> excludes = new ArrayList<>();
  final boolean hasForeignAspects;

  /** A file that declares only foreign aspects has no say in what lazylog does. */
  final boolean isIgnored;

  private final TracingAspects tracingAspects;
  private final String name;
  private final XmlElement root;

  AopFile(AopSource source, ClassFiles classes, boolean tracing) throws BrokenFile {
    tracingAspects = new TracingAspects(classes);
    name = source.name;
    root = parse(source);
    List<XmlElement> aspects = root.find("aspects", "aspect");
    aspects.addAll(root.find("aspects", "concrete-aspect"));
    for (XmlElement aspect : aspects) {
      tracingAspects.checkParent(aspect);
    }
    hasForeignAspects = !aspects.stream().allMatch(tracingAspects::isOwn);
    isIgnored = hasForeignAspects && aspects.stream().noneMatch(tracingAspects::isOwn);
    if (isIgnored) {
      return;
    }
    checkNames(root, Collections.singletonList("aspectj"));
    includes.addAll(patterns("weaver", "include"));
    excludes.addAll(patterns("weaver", "exclude"));
    for (XmlElement aspect : aspects) {
      boolean isWanted =
          tracing && tracingAspects.isOwn(aspect) && isSwitchedOn(aspect.required("name"));
      TraceScope scope = isWanted ? tracingAspects.scopeOf(aspect, name) : null;
      if (scope != null) {
        scopes.add(scope);
      }
    }
  }

  /** The file as the stock weaver is to see it: without lazylog's aspects. */
  String foreignXml() {
    StringBuilder xml = new StringBuilder();
    root.write(xml, tracingAspects::isOwn);
    return xml.toString();
  }

  private static XmlElement parse(AopSource source) throws BrokenFile {
    try (InputStream in = source.open()) {
      return XmlParser.parse(XmlText.decode(Streams.read(in, MAX_BYTES)));
    } catch (Streams.TooLarge e) {
      throw new BrokenFile("", "the file is too large, over the limit of 1 MB; shorten it");
    } catch (IOException e) {
      throw new BrokenFile("", "the file cannot be read: " + e);
    } catch (NoClassDefFoundError e) {
      throw new BrokenFile(
          "", "this runtime has no java.xml module; add it, or use options instead of the file");
    }
  }

  /** A misspelt {@code <exclude>} must not pass for no exclude. */
  private static void checkNames(XmlElement element, List<String> names) throws BrokenFile {
    if (!names.contains(element.name)) {
      throw element.broken(
          "<"
              + element.name
              + "> does not belong here; "
              + (names.isEmpty()
                  ? "move it out"
                  : "did you mean <" + Spelling.nearest(element.name, names) + ">?"));
    }
    for (XmlElement child : element.children) {
      checkNames(child, CHILDREN.getOrDefault(element.name, Collections.emptyList()));
    }
  }

  private boolean isSwitchedOn(String aspectName) throws BrokenFile {
    ClassFiles none = new ClassFiles(null);
    List<TypePattern> included = patterns("aspects", "include");
    return (included.isEmpty() || TypePattern.anyMatches(included, aspectName, none))
        && !TypePattern.anyMatches(patterns("aspects", "exclude"), aspectName, none);
  }

  private List<TypePattern> patterns(String section, String elementName) throws BrokenFile {
    List<TypePattern> patterns = new ArrayList<>();
    for (XmlElement element : root.find(section, elementName)) {
      String within = element.required("within");
      try {
        patterns.add(TypePattern.parse(withOperators(within)));
      } catch (IllegalArgumentException e) {
        throw element.broken("bad pattern '" + Text.excerpt(within) + "': " + e.getMessage());
      }
    }
    return patterns;
  }

  static String withOperators(String expression) {
    return AND.matcher(expression).replaceAll("&&");
  }
}
