/**
 * The list of logging libraries, with one package for each beneath it. It may use those packages,
 * {@code logger} and {@code support}.
 */
package io.lazylog.runtime.library;
