/**
 * Declares what is known about Kafka's loggers. It may use {@code logger}, and names the library's
 * classes only in strings.
 */
package io.lazylog.runtime.library.kafka;
