/**
 * The aspects that AspectJ matches and whose advice logs the flow. Extend {@link
 * io.lazylog.aspects.FlowTracing} to choose what is traced. It may use the run time and AspectJ's
 * annotations.
 */
package io.lazylog.aspects;
