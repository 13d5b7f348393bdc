/** Real application servers with their own packages traced. Only {@code -Pservers} runs these. */
package io.lazylog.it.servers;
