/**
 * Asks AspectJ which methods are traced, and adds the calls of the advice to them. It may use
 * {@code config} and what that uses, and {@code link}.
 */
package io.lazylog.weaver.trace;
