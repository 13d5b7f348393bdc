/**
 * Reads and checks the options, as far as the run time needs them without an agent. It may use
 * {@code render} and {@code support}.
 */
package io.lazylog.runtime.options;
