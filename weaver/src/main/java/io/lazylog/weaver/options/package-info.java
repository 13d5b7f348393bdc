/** Reads and checks the options. It may use {@code pattern}. */
package io.lazylog.weaver.options;
