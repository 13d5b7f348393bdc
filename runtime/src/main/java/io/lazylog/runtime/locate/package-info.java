/**
 * Spares enabled statements the walk of the stack, for the option {@code location}. Each is made on
 * a {@link io.lazylog.runtime.locate.Twin} of its logger, which remembers the library's first walk.
 */
package io.lazylog.runtime.locate;
