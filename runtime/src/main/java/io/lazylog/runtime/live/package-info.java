/**
 * Collects the calls that the {@code trace} command shows, on the program's own threads. It never
 * waits, and touches no logging library. May use {@code flow} and {@code render}.
 */
package io.lazylog.runtime.live;
