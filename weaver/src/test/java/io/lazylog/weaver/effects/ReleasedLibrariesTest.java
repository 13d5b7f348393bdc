package io.lazylog.weaver.effects;

import io.lazylog.weaver.support.Examples;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** What programs commonly put in log arguments, judged from the real class files. */
class ReleasedLibrariesTest {
  @TestFactory
  List<DynamicTest> consumers() throws Exception {
    return Examples.in(
            """
            import com.google.common.collect.Iterators;
            import com.google.common.io.CharStreams;
            import java.nio.charset.Charset;
            import org.apache.commons.io.*;
            import org.apache.http.*;
            import org.apache.http.util.EntityUtils;
            import org.springframework.util.StreamUtils;
            class Cases {
              void run(Logger log, HttpResponse http, okhttp3.Response ok, Holder holder, File file, Charset utf) throws Exception {
                // Reading a response uses it up
                log.debug(EntityUtils.toString(http.getEntity())); // kept from auto: EntityUtils.toString, which consumes
                log.debug("" + EntityUtils.toByteArray(http.getEntity()).length); // kept from auto: consumes
                log.debug(ok.body().string()); // kept from auto: ResponseBody.string, which consumes
                log.debug("" + ok.body().bytes().length); // kept from auto: consumes
                log.debug(Replies.text(http)); // kept from auto: consumes
                // So does a library's stream helper behind a helper of the program's
                log.debug(holder.byCommonsIo(utf)); // kept from auto: consumes Holder.in
                log.debug(holder.byGuava()); // kept from auto: consumes Holder.in
                log.debug(holder.bySpring(utf)); // kept from auto: consumes Holder.in
                log.debug(holder.rest()); // kept from auto: consumes Holder.items
                // A library's file helper may change the file
                log.debug("" + Replies.stored(file, utf)); // kept from auto
                // Headers, and a file that is only read, stay as they were
                log.debug(ok.header("a") + ok.code() + ok.headers() + ok.request().url()); // deferred
                log.debug("" + http.getStatusLine() + http.getEntity().getContentLength()); // kept from strict
                log.debug(Replies.loaded(file, utf)); // kept from strict
              }
            }
            class Holder {
              InputStream in;
              Iterator<String> items;
              String byCommonsIo(Charset utf) throws IOException { return IOUtils.toString(in, utf); }
              String byGuava() throws IOException { return CharStreams.toString(new InputStreamReader(in)); }
              String bySpring(Charset utf) throws IOException { return StreamUtils.copyToString(in, utf); }
              String rest() { return Iterators.toString(items); }
            }
            class Replies {
              static String text(HttpResponse http) throws IOException { return EntityUtils.toString(http.getEntity()); }
              static File stored(File file, Charset utf) throws IOException { FileUtils.writeStringToFile(file, "", utf); return file; }
              static String loaded(File file, Charset utf) throws IOException { return FileUtils.readFileToString(file, utf); }
            }
            """)
        .tests();
  }

  @TestFactory
  List<DynamicTest> serialisersAndFormatters() throws Exception {
    return Examples.in(
            """
            import com.fasterxml.jackson.databind.*;
            import com.google.common.base.*;
            import com.google.common.collect.ImmutableList;
            import com.google.gson.*;
            import javax.xml.bind.*;
            import org.apache.commons.lang3.builder.*;
            import org.apache.commons.lang3.exception.ExceptionUtils;
            class Cases {
              void run(Logger log, ObjectMapper mapper, JsonNode node, Gson gson, Object item, Stopwatch watch, ImmutableList<String> list) throws Exception {
                // Serialisers keep caches and pools, and are skipped all the same
                log.debug(mapper.writeValueAsString(item)); // kept from strict
                log.debug(new ObjectMapper().writeValueAsString(item)); // kept from strict
                log.debug(node.toPrettyString() + node.get("a") + mapper.valueToTree(item)); // kept from strict
                log.debug(gson.toJson(item)); // kept from strict
                log.debug(new Gson().toJson(item) + gson.toJsonTree(item)); // kept from strict
                log.debug(new GsonBuilder().serializeNulls().create().toJson(item)); // kept from auto: GsonBuilder.create
                log.debug(Formats.pretty(item)); // kept from strict
                log.debug(Formats.indented("{}")); // kept from strict
                log.debug(Formats.byGson(item)); // kept from strict
                log.debug(Formats.xml(item)); // kept from strict
                log.debug(Formats.shortXml(item)); // kept from strict
                // So are the helpers that build text
                log.debug(ToStringBuilder.reflectionToString(item)); // kept from strict
                log.debug("" + new Formats()); // deferred
                log.debug(MoreObjects.toStringHelper(item).omitNullValues().toString()); // deferred
                log.debug(Joiner.on(",").join(list) + list.iterator().next() + list.reverse()); // kept from strict
                log.debug("" + watch.elapsed()); // kept from strict
                log.debug("took " + watch); // deferred
                log.debug(Splitter.on(",").splitToList("a,b").toString()); // kept from strict
                log.debug(ExceptionUtils.getStackTrace(new Error()) + Throwables.getStackTraceAsString(new Error())); // kept from strict
                log.debug(org.apache.commons.lang3.StringUtils.join(list, ",")); // kept from strict
              }
            }
            class Formats {
              static final ObjectMapper MAPPER = new ObjectMapper();
              List<String> names;
              static String pretty(Object item) throws IOException { return MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(item); }
              static String indented(String json) throws IOException { return MAPPER.readTree(json).toPrettyString(); }
              static String byGson(Object item) { return new GsonBuilder().setPrettyPrinting().create().toJson(item); }
              static String xml(Object item) throws JAXBException {
                Marshaller marshaller = JAXBContext.newInstance(item.getClass()).createMarshaller();
                marshaller.setProperty(Marshaller.JAXB_FORMATTED_OUTPUT, true);
                StringWriter text = new StringWriter();
                marshaller.marshal(item, text);
                return text.toString();
              }
              static String shortXml(Object item) { StringWriter text = new StringWriter(); JAXB.marshal(item, text); return text.toString(); }
              public String toString() { return new ToStringBuilder(this, ToStringStyle.JSON_STYLE).append("names", names).toString(); }
            }
            """)
        .tests();
  }
}
