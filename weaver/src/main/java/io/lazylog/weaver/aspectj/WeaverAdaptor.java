package io.lazylog.weaver.aspectj;

import io.lazylog.runtime.access.PrivateAccess;
import io.lazylog.runtime.support.Console;
import io.lazylog.weaver.scope.AspectJ;
import java.io.IOException;
import java.security.ProtectionDomain;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.aspectj.bridge.IMessage;
import org.aspectj.bridge.IMessageHandler;
import org.aspectj.weaver.loadtime.ClassLoaderWeavingAdaptor;
import org.aspectj.weaver.loadtime.DefaultWeavingContext;
import org.aspectj.weaver.loadtime.definition.Definition;
import org.aspectj.weaver.tools.WeavingAdaptor;
import org.jspecify.annotations.Nullable;

/** AspectJ's load-time weaver, fed our definitions, and made to report errors by throwing. */
final class WeaverAdaptor extends ClassLoaderWeavingAdaptor implements AspectJ.Weaver {
  private final List<String> errors = new ArrayList<>();

  /**
   * The weaver holds its loader weakly, and nothing else holds this one. Null for a real loader.
   */
  private final @Nullable ClassFileView view;

  private WeaverAdaptor(@Nullable ClassFileView view) {
    this.view = view;
  }

  static WeaverAdaptor forSkeletons(Definition definition, ClassFileView view)
      throws AspectJ.Refusal {
    return new WeaverAdaptor(view).start(Collections.singletonList(definition), view);
  }

  static WeaverAdaptor forForeignAspects(List<Definition> definitions, ClassLoader loader)
      throws AspectJ.Refusal {
    return new WeaverAdaptor(null).start(definitions, loader);
  }

  private WeaverAdaptor start(List<Definition> definitions, ClassLoader loader)
      throws AspectJ.Refusal {
    initialize(
        loader,
        new DefaultWeavingContext(loader) {
          @Override
          public List<Definition> getDefinitions(ClassLoader ignored, WeavingAdaptor adaptor) {
            return definitions;
          }
        });
    throwFirstError();
    return this;
  }

  @Override
  public byte @Nullable [] weave(String internalName, byte[] bytes) throws IOException {
    byte[] woven = weaveClass(internalName, bytes, false);
    throwFirstError();
    return woven;
  }

  @Override
  protected void setMessageHandler(IMessageHandler stock) {
    super.setMessageHandler(new Messages());
  }

  @Override
  protected void defineClass(
      ClassLoader loader, String name, byte[] bytes, ProtectionDomain domain) {
    // Tracing runs the advice through links, so its generated aspects are never loaded.
    if (view != null) {
      return;
    }
    try {
      // The stock way uses sun.misc.Unsafe, for which recent JVMs print a warning.
      PrivateAccess.open(
              ClassLoader.class.getDeclaredMethod(
                  "defineClass",
                  String.class,
                  byte[].class,
                  int.class,
                  int.class,
                  ProtectionDomain.class))
          .invoke(loader, name, bytes, 0, bytes.length, domain);
    } catch (ReflectiveOperationException e) {
      errors.add("cannot define " + name + ": " + (e.getCause() == null ? e : e.getCause()));
    }
  }

  private void throwFirstError() throws AspectJ.Refusal {
    // Nothing else ever empties the weaver's own list of messages.
    getMessageHolder().clearMessages();
    if (!errors.isEmpty()) {
      String first = errors.get(0);
      errors.clear();
      throw new AspectJ.Refusal(first);
    }
  }

  private final class Messages implements IMessageHandler {
    @Override
    public boolean handleMessage(IMessage message) {
      String text = message.getMessage().trim().split("\n", -1)[0];
      boolean disablesWeaver = text.startsWith("register definition failed");
      if (disablesWeaver || message.isError() || message.isFailed() || message.isAbort()) {
        errors.add(message.getThrown() == null ? text : text + " " + message.getThrown());
      } else if (message.isWarning()) {
        Console.explain("AspectJ: " + text);
      }
      return true;
    }

    @Override
    public boolean isIgnoring(IMessage.Kind kind) {
      return kind.isSameOrLessThan(IMessage.TASKTAG) || kind.equals(IMessage.WEAVEINFO);
    }

    @Override
    public void dontIgnore(IMessage.Kind kind) {}

    @Override
    public void ignore(IMessage.Kind kind) {}
  }
}
