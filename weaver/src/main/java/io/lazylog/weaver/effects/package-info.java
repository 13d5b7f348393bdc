/**
 * Looks for something that the program needs in the arguments of a log statement. {@code Effects}
 * is the way in, and names the two judges that share the work. It may use {@code options}, {@code
 * pattern} and {@code classfile}.
 */
package io.lazylog.weaver.effects;
