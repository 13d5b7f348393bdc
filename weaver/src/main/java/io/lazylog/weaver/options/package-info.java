/**
 * Adds the options that decide how a class is rewritten to those of the run time. It may use {@code
 * pattern}.
 */
package io.lazylog.weaver.options;
