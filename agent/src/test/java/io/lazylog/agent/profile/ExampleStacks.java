package io.lazylog.agent.profile;

import com.acme.Examples;
import io.lazylog.agent.profile.samples.Frame;
import io.lazylog.agent.profile.samples.SampledStack;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Samples of the examples' real stacks, and made-up variants of them. */
final class ExampleStacks {
  private ExampleStacks() {}

  /** A written statement that gets to a walk by way of these frames. */
  static SampledStack locating(String... methods) {
    List<Frame> frames = new ArrayList<>(stacksOf(Examples::seenWritten).get(1).frames);
    while (!frames.get(frames.size() - 1).className.equals("java/util/logging/Logger")) {
      frames.remove(frames.size() - 1);
    }
    frames.addAll(through(methods).frames);
    frames.addAll(through("java/util/logging/LogRecord.inferCaller").frames);
    return sampled(frames, false, 0);
  }

  static SampledStack elsewhere() {
    return through("java/util/Arrays.sort");
  }

  /** Takes each frame as its class, a dot and its method. */
  static SampledStack through(String... methods) {
    List<Frame> frames = new ArrayList<>();
    for (String method : methods) {
      String[] parts = method.split("\\.", -1);
      frames.add(new Frame(parts[0], parts[1], "()V", 0, 1));
    }
    return sampled(frames, false, 0);
  }

  static SampledStack times(int samples, SampledStack stack) {
    stack.cost.samples = samples;
    stack.cost.seconds = samples;
    return stack;
  }

  static List<SampledStack> stacksOf(Runnable... examples) {
    Examples.STACKS.clear();
    for (Runnable example : examples) {
      example.run();
    }
    return new ArrayList<>(Examples.STACKS.stream().map(each -> sampled(each, false, 0)).toList());
  }

  static List<SampledStack> changed(List<SampledStack> stacks, UnaryOperator<Frame> change) {
    List<SampledStack> changed = new ArrayList<>(stacks);
    changed.replaceAll(stack -> sampled(stack.frames.stream().map(change).toList(), false, 0));
    return changed;
  }

  static Frame moved(Frame frame, int bytes, int lines) {
    return new Frame(
        frame.className,
        frame.method,
        frame.descriptor,
        frame.bytecodeIndex + bytes,
        frame.line + lines);
  }

  static SampledStack sampled(List<Frame> frames, boolean isCut, int inlined) {
    SampledStack stack = new SampledStack(frames, isCut, inlined);
    stack.cost.samples = 1;
    stack.cost.seconds = 1;
    return stack;
  }
}
