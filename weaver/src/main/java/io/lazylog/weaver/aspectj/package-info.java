/**
 * The only code that names AspectJ's weaver. It runs in the private class loader, so no other
 * package refers to it. It may use the aspects, {@code scope}, {@code pattern} and {@code
 * classfile}.
 */
package io.lazylog.weaver.aspectj;
