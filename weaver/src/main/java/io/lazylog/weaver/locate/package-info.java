/**
 * Finds the statements that the option {@code location} covers, and has each call its logger's
 * twin.
 */
package io.lazylog.weaver.locate;
