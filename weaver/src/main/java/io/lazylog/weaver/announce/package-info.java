/**
 * Makes a logging library announce each write of a level or filter, so that call sites need not
 * read them. With {@code location}, it also hooks the adapters that would walk the stack.
 */
package io.lazylog.weaver.announce;
