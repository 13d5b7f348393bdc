package io.lazylog.runtime.flow;

import io.lazylog.runtime.render.ValueRenderer;
import io.lazylog.runtime.support.Text;
import org.jspecify.annotations.Nullable;

/** Words the events of one method. */
final class FlowMessages {
  private final ValueRenderer renderer = FlowSettings.current().renderer;
  private final MethodSpec spec;
  private final String name;
  private final String[] labels;
  private final boolean[] hidden;
  private final boolean hidesResult;

  FlowMessages(MethodSpec spec, String className) {
    this.spec = spec;
    String simpleName = className.substring(className.lastIndexOf('.') + 1);
    name =
        Text.oneLine(
            spec.name.equals("<init>")
                ? simpleName.substring(simpleName.lastIndexOf('$') + 1)
                : spec.name);
    hidesResult = spec.result == MethodSpec.Result.REDACTED || isAccessorOfSecret("get", 0);
    labels = new String[spec.parameters.size()];
    hidden = new boolean[labels.length];
    for (int i = 0; i < labels.length; i++) {
      String parameter = spec.parameters.get(i);
      hidden[i] =
          parameter.endsWith(MethodSpec.REDACTED)
              || renderer.isSecretName(parameter)
              || isAccessorOfSecret("set", 1);
      labels[i] =
          (i == 0 ? "" : ", ") + Text.oneLine(parameter.replace(MethodSpec.REDACTED, "")) + "=";
    }
  }

  String entry(@Nullable Object[] arguments) {
    StringBuilder text = new StringBuilder(64).append(name).append('(');
    if (!spec.showsArguments) {
      return text.append(labels.length == 0 ? ")" : "...)").toString();
    }
    for (int i = 0; i < labels.length; i++) {
      append(text.append(labels[i]), arguments[i], hidden[i]);
    }
    return text.append(')').toString();
  }

  String exit(@Nullable Object result, String millis) {
    StringBuilder text = new StringBuilder(64).append(name);
    if (isKotlinSuspension(result)) {
      text.append(" suspended");
    } else if (spec.result != MethodSpec.Result.OMITTED) {
      append(text.append(": "), result, hidesResult);
    }
    return text.append(" (").append(millis).append(" ms)").toString();
  }

  /** Closes a call that ended with an exception listed in {@code ignore}. */
  String expectedException(Throwable thrown, String millis) {
    return name + " threw " + thrown.getClass().getName() + " (" + millis + " ms)";
  }

  String exception(Throwable thrown) {
    StringBuilder text = new StringBuilder(96).append(name).append(": ");
    renderer.append(text, thrown);
    return text.toString();
  }

  String note(String note) {
    return name + ": " + note;
  }

  /** Tracing a whole package takes in {@code getPassword} and {@code setPassword}. */
  private boolean isAccessorOfSecret(String prefix, int parameters) {
    return spec.parameters.size() == parameters
        && spec.name.startsWith(prefix)
        && renderer.isSecretName(spec.name);
  }

  private void append(StringBuilder text, @Nullable Object value, boolean hide) {
    if (hide) {
      text.append(ValueRenderer.HIDDEN);
    } else {
      renderer.append(text, value);
    }
  }

  private static boolean isKotlinSuspension(@Nullable Object result) {
    return result instanceof Enum && ((Enum<?>) result).name().equals("COROUTINE_SUSPENDED");
  }
}
