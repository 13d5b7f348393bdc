/**
 * Reads {@code aop.xml} files, and says which classes are within bounds. It may use {@code
 * options}, {@code scope}, {@code pattern} and {@code classfile}.
 */
package io.lazylog.weaver.config;
