/**
 * Small tools with no knowledge of logging: text, streams, locks and the agent's own messages. It
 * uses only the JDK.
 */
package io.lazylog.runtime.support;
