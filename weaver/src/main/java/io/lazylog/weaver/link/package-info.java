/** Writes the calls by which rewritten code reaches the run time. It may use {@code classfile}. */
package io.lazylog.weaver.link;
