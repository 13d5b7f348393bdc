/**
 * Prints other people's values briefly, without secrets and without changing them. It may use
 * {@code access} and {@code support}.
 */
package io.lazylog.runtime.render;
