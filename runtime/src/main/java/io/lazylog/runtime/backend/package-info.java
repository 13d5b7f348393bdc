/**
 * Works out from a logger's class whether its level check can be trusted. It may use {@code
 * library}, {@code logger}, {@code access} and {@code support}.
 */
package io.lazylog.runtime.backend;
