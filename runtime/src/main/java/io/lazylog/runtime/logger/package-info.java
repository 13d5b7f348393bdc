/**
 * The terms in which a logging library is declared: APIs, level checks, logger classes and sinks.
 * It names no library, and may use {@code support}.
 */
package io.lazylog.runtime.logger;
