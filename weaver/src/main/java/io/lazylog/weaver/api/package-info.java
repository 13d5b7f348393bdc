/**
 * Recognises the types, calls and level checks of the declared logging libraries in class files.
 * May use {@code classfile} and the run time's declarations.
 */
package io.lazylog.weaver.api;
