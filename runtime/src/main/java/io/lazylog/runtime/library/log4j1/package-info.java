/**
 * Declares what is known about Log4j 1. It may use {@code logger}, and names the library's classes
 * only in strings.
 */
package io.lazylog.runtime.library.log4j1;
