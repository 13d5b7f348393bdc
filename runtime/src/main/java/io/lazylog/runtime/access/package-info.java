/**
 * Reaches what the agent's class loader cannot: private members, and libraries in other loaders. It
 * may use {@code support}.
 */
package io.lazylog.runtime.access;
