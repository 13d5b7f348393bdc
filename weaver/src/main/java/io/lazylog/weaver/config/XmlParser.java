package io.lazylog.weaver.config;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;

/** Parses with the JDK's own parser, never an application's, and fetches nothing. */
final class XmlParser extends DefaultHandler2 {
  private static final int MAX_DEPTH = 50;

  private final XmlElement document = new XmlElement("", "");
  private final Deque<XmlElement> open = new ArrayDeque<>(Collections.singleton(document));
  private @Nullable Locator locator;

  private XmlParser() {}

  static XmlElement parse(String text) throws BrokenFile {
    XmlParser handler = new XmlParser();
    try {
      SAXParserFactory factory = jdkFactory();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
      factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
      factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
      SAXParser parser = factory.newSAXParser();
      parser.setProperty("http://xml.org/sax/properties/declaration-handler", handler);
      parser.parse(new InputSource(new StringReader(text)), handler);
      return handler.document.children.get(0);
    } catch (SAXParseException e) {
      throw new BrokenFile(":" + e.getLineNumber() + ":" + e.getColumnNumber(), explain(e, text));
    } catch (SAXException | ParserConfigurationException | IOException e) {
      throw new BrokenFile("", e.toString());
    }
  }

  private static SAXParserFactory jdkFactory() {
    try {
      return (SAXParserFactory) SAXParserFactory.class.getMethod("newDefaultInstance").invoke(null);
    } catch (ReflectiveOperationException java8) {
      return SAXParserFactory.newInstance(
          "com.sun.org.apache.xerces.internal.jaxp.SAXParserFactoryImpl",
          ClassLoader.getSystemClassLoader());
    }
  }

  private static String explain(SAXParseException e, String text) {
    String[] lines = text.split("\r\n|\r|\n", -1);
    int line = e.getLineNumber() - 1;
    if (line >= 0 && line < lines.length && lines[line].startsWith("&&", e.getColumnNumber() - 2)) {
      return "XML does not allow a raw &&; write AND or &amp;&amp;";
    }
    return String.valueOf(e.getMessage()).replaceFirst("\\.$", "");
  }

  @Override
  public void setDocumentLocator(Locator locator) {
    this.locator = locator;
  }

  @Override
  public void startElement(String uri, String localName, String name, Attributes attributes)
      throws SAXException {
    if (open.size() > MAX_DEPTH) {
      throw new SAXParseException(
          "elements are nested deeper than " + MAX_DEPTH + "; an aop.xml needs 4 levels", locator);
    }
    Locator at = requireNonNull(locator);
    XmlElement element =
        new XmlElement(name, ":" + at.getLineNumber() + ":" + at.getColumnNumber());
    for (int i = 0; i < attributes.getLength(); i++) {
      element.attributes.put(attributes.getQName(i), attributes.getValue(i).trim());
    }
    open.getFirst().children.add(element);
    open.push(element);
  }

  @Override
  public void endElement(String uri, String localName, String name) {
    open.pop();
  }

  /** Passing over it in silence could drop the excludes that it stands for. */
  @Override
  public void skippedEntity(String name) throws SAXException {
    throw new SAXParseException(
        "the external entity " + name + " is never fetched; write its text in place", locator);
  }

  @Override
  public void internalEntityDecl(String name, String value) throws SAXException {
    if (value.replace("&amp;", "").indexOf('&') >= 0 || value.length() > 1000) {
      throw new SAXParseException(
          "the entity " + name + " is too long or built from others; write its text in place",
          locator);
    }
  }
}
