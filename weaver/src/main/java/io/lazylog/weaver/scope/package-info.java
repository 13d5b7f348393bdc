/**
 * What the user asked to have traced, and the door to the private AspectJ. It may use {@code
 * pattern} and {@code classfile}.
 */
package io.lazylog.weaver.scope;
