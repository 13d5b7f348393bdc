/**
 * Makes a logging library announce each write of a level or filter, so that call sites need not
 * read them. It may use {@code link} and {@code classfile}.
 */
package io.lazylog.weaver.announce;
