/**
 * Turns the calls of traced methods into events and timelines. It may use {@code backend} and what
 * that uses, {@code link} and {@code render}.
 */
package io.lazylog.runtime.flow;
