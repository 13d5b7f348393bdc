/**
 * Finds log statements and puts guards before their arguments. It may use {@code effects} and what
 * that uses, and {@code link}.
 */
package io.lazylog.weaver.defer;
