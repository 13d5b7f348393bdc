/**
 * Declares what is known about commons-logging. It may use {@code logger}, and names the library's
 * classes only in strings.
 */
package io.lazylog.runtime.library.commons;
