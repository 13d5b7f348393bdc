/** Matches type and method patterns without starting AspectJ. It may use {@code classfile}. */
package io.lazylog.weaver.pattern;
