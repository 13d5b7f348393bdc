/** Finds the secrets inside a text, in linear time. It may use {@code support}. */
package io.lazylog.runtime.render.mask;
