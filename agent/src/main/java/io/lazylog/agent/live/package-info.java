/**
 * Carries out {@code trace}, {@code attach}, {@code status} and {@code detach} inside a running
 * JVM, and puts its classes back afterwards. May use {@code mailbox}, {@code transform} and the
 * weaver.
 */
package io.lazylog.agent.live;
