/**
 * The entry point of {@code -javaagent}. It only wires the other modules and {@code transform}
 * together.
 */
package io.lazylog.agent;
