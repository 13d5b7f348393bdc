package io.lazylog.weaver.config;

import io.lazylog.runtime.support.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** An element of an {@code aop.xml}, which has no text worth keeping. */
final class XmlElement {
  final String name;
  final String position;
  final Map<String, String> attributes = new LinkedHashMap<>();
  final List<XmlElement> children = new ArrayList<>();

  XmlElement(String name, String position) {
    this.name = name;
    this.position = position;
  }

  /** The children called {@code child} of all the children called {@code section}. */
  List<XmlElement> find(String section, String child) {
    List<XmlElement> found = new ArrayList<>();
    for (XmlElement part : children) {
      for (XmlElement element : part.children) {
        if (part.name.equals(section) && element.name.equals(child)) {
          found.add(element);
        }
      }
    }
    return found;
  }

  String optional(String attribute) {
    return attributes.getOrDefault(attribute, "");
  }

  String required(String attribute) throws BrokenFile {
    if (optional(attribute).isEmpty()) {
      throw broken("<" + name + "> has no " + attribute + "; add " + attribute + "=\"...\"");
    }
    return optional(attribute);
  }

  BrokenFile broken(String message) {
    return new BrokenFile(position, message);
  }

  /** Writes plain XML, leaving some elements out. */
  void write(StringBuilder out, Predicate<XmlElement> omitted) {
    out.append('<').append(name);
    attributes.forEach(
        (key, value) ->
            out.append(' ').append(key).append("=\"").append(Text.markup(value)).append('"'));
    out.append('>');
    for (XmlElement child : children) {
      if (!omitted.test(child)) {
        child.write(out, omitted);
      }
    }
    out.append("</").append(name).append('>');
  }
}
