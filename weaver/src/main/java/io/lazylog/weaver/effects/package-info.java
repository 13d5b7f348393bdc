/**
 * Looks for something that the program needs in the arguments of a log statement. It may use {@code
 * options}, {@code pattern} and {@code classfile}.
 */
package io.lazylog.weaver.effects;
